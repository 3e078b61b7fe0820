package org.taucheck.internal.terms.statements;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Equality;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/**
 * A {@code claim} or a {@code refute}.
 *
 * @param name its name
 * @param refutation whether it is meant to fail
 * @param upToSigns whether one choice of the signs of the roots is enough at each site
 * @param lines its own line, the links of its chain or of the equations that it reads from LaTeX, or the lines of the equation that it names
 * @param application how it applies that equation
 * @param loops its sites
 * @param span where it stands
 */
public record Assertion(
        String name,
        boolean refutation,
        boolean upToSigns,
        List<Equality> lines,
        @Nullable Application application,
        Loops loops,
        @Nullable Span span) {
    /**
     * {@code EQUATION(ARGUMENTS)}.
     *
     * @param equation the equation's name
     * @param arguments one for each of its fields
     * @param origin where it stands; its mark is the name
     */
    public record Application(String equation, List<Lambda> arguments, Origin origin) {}

    /** Returns the claim that two terms are equal. */
    public static Assertion of(String name, Term left, Term right, Loops loops) {
        return new Assertion(
                name, false, false, List.of(new Equality(List.of(), List.of(), left, right, null)), null, loops, null);
    }

    /** Returns a term of a line in the claim's own variables and functions. */
    public Term inClaim(int line, Term term) {
        return application == null
                ? term
                : lines.get(line).instantiate(term, application.arguments(), Terms.uses(site()));
    }

    /** Returns the loop variables that are the equation's site: the last ones. */
    public List<Binder> site() {
        List<Binder> variables = loops.variables();
        return variables.subList(variables.size() - lines.get(0).axes().size(), variables.size());
    }

    /** Returns what the statement itself says before its loops: the sides, or the equation's arguments. */
    public List<Term> written() {
        return application == null
                ? IntStream.range(0, lines.size())
                        .boxed()
                        .flatMap(i -> lines.get(i).sides().stream().skip(continuesChain(i) ? 1 : 0))
                        .toList()
                : application.arguments().stream().map(Lambda::body).toList();
    }

    /** Returns every term that it rests on directly: those written, its loops', and its equation's. */
    public List<Term> terms() {
        List<Term> terms = Terms.join(written(), loops.terms());
        if (application != null) {
            lines.forEach(line -> terms.addAll(line.sides()));
        }
        return terms;
    }

    /** Whether it is {@code A = B = C}. */
    public boolean isChain() {
        return application == null && Equality.isChain(lines);
    }

    /** Whether a line starts from the very side on which the one before it ends. */
    private boolean continuesChain(int line) {
        return line > 0 && lines.get(line).continues(lines.get(line - 1));
    }

    /** Returns this on other loops, which must have the same variables. */
    public Assertion over(Loops others) {
        return new Assertion(name, refutation, upToSigns, lines, application, others, span);
    }
}
