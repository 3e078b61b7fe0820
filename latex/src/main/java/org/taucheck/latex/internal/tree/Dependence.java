package org.taucheck.latex.internal.tree;

import java.util.HashSet;
import java.util.Set;

/**
 * What a value is made of, through all its definitions.
 *
 * @param letters the variables and params in it
 * @param isImplicit whether it also moves as an arbitrary function, or by a flow
 * @param isMatrix whether it may be a matrix
 */
public record Dependence(Set<String> letters, boolean isImplicit, boolean isMatrix) {
    /** That of a number. */
    public static final Dependence NONE = new Dependence(Set.of(), false, false);

    /** Returns that of a product of the two. */
    public Dependence and(Dependence other) {
        Set<String> both = new HashSet<>(letters);
        both.addAll(other.letters);
        return new Dependence(Set.copyOf(both), isImplicit || other.isImplicit, isMatrix || other.isMatrix);
    }

    /** Returns that of a call of some function on such a value. */
    public Dependence under(String function) {
        return new Dependence(
                letters,
                isImplicit,
                Set.of("matrix", "identity").contains(function)
                        || (isMatrix && !Set.of("det", "pf", "trace", "entry").contains(function)));
    }
}
