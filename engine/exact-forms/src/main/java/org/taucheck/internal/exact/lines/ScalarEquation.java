package org.taucheck.internal.exact.lines;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.tree.Term;

/**
 * One scalar equation that a line of a claim comes to at a site. A line of matrices, series or roots has several.
 *
 * @param line the line's index
 * @param where which entry, order or coefficient of a root this is; empty for a line that is one equation
 * @param terms the share of each of the line's summands; none if the equation is no sum of theirs
 * @param residual what must be zero
 * @param cut which O terms the line has
 * @param radical the product of roots whose coefficient this is, which the last of {@code where} names; or null
 * @param <E> the type of the ring's elements
 */
public record ScalarEquation<E>(
        int line,
        List<String> where,
        List<E> terms,
        E residual,
        Cut cut,
        @Nullable Term radical) {
    /** Which O terms a line has. */
    public enum Cut {
        NONE,
        /** None of a negative order. The line says something even if every term is zero. */
        SERIES,
        /** One of a negative order. The line says nothing unless a term has a pole of that order or worse. */
        POLES
    }

    /** For one that is not the coefficient of a root. */
    public ScalarEquation(int line, List<String> where, List<E> terms, E residual, Cut cut) {
        this(line, where, terms, residual, cut, null);
    }

    /** Returns the same equation with something done to its terms and its residual. */
    public <F> ScalarEquation<F> map(Function<E, F> change) {
        return new ScalarEquation<>(
                line, where, terms.stream().map(change).toList(), change.apply(residual), cut, radical);
    }
}
