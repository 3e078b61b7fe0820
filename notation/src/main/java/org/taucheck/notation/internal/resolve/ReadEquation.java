package org.taucheck.notation.internal.resolve;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.latex.internal.paper.Reading;

/**
 * An equation of a claim that was read from LaTeX.
 *
 * @param reading where it is printed, and what stands beside it
 * @param lines its links, as the claim has them
 */
public record ReadEquation(Reading reading, List<Equality> lines) {
    /** Returns its sides. */
    public List<Term> sides() {
        return Stream.concat(Stream.of(lines.get(0).left()), lines.stream().map(Equality::right))
                .toList();
    }

    /** Returns it in the {@code .tau} notation. */
    public String text() {
        return sides().stream().map(Term::toString).collect(Collectors.joining(" = "));
    }

    /** Returns its number, if it has one, and its file and line. */
    public String citation() {
        Span span = reading.span();
        return (reading.number() == null ? "" : "(" + reading.number() + ") at ")
                + span.source().name() + ":" + span.line();
    }
}
