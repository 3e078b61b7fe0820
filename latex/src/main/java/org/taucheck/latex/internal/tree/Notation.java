package org.taucheck.latex.internal.tree;

import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;

/**
 * A {@code notation} line.
 *
 * @param left the LaTeX between its dollars
 * @param callee the name that the right side is, or calls; empty if it is some other formula
 * @param isAlias whether the right side is just that name
 * @param names the names that the right side uses as values and does not bind
 * @param dependence gives what the right side is made of, apart from some of those names
 * @param right the right side, if it is made of calls and arithmetic alone
 */
public record Notation(
        Span left,
        String callee,
        boolean isAlias,
        Set<String> names,
        Function<Set<String>, Ingredients> dependence,
        @Nullable Tree right) {}
