package org.taucheck.latex.internal.tree;

import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a value is made of, through all its definitions.
 *
 * @param letters the variables and params in it
 * @param traits what else there is to it
 */
public record Ingredients(Set<String> letters, Set<Trait> traits) {
    /** That of a number. */
    public static final Ingredients NONE = new Ingredients(Set.of(), Set.of());

    /** What a value may have beside its letters. */
    public enum Trait {
        /** It moves as an arbitrary function, or by a flow. */
        IMPLICIT,
        /** There is generic data with indices in it. */
        DATA,
        /** It may be a matrix. */
        MATRIX
    }

    /** Whether it has a trait. */
    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** Returns that of a product of the two. */
    public Ingredients and(Ingredients other) {
        return new Ingredients(
                Set.copyOf(Sets.union(letters, other.letters)), Set.copyOf(Sets.union(traits, other.traits)));
    }

    /** Returns that of a built-in function of some values; with an empty name, that of any arithmetic on them. */
    public static Ingredients of(String function, List<Ingredients> arguments) {
        boolean binds = arguments.size() == 3 && (function.equals("subs") || function.equals("coeff"));
        Ingredients all = binds
                ? arguments.get(0).without(arguments.get(1).letters).and(arguments.get(2))
                : arguments.stream().reduce(NONE, Ingredients::and);
        Set<Trait> traits = new HashSet<>(all.traits);
        if (Set.of("matrix", "identity").contains(function)) {
            traits.add(Trait.MATRIX);
        } else if (Set.of("det", "pf", "trace", "entry").contains(function)) {
            traits.remove(Trait.MATRIX);
        }
        return new Ingredients(all.letters, Set.copyOf(traits));
    }

    /** Returns it without some letters. */
    public Ingredients without(Set<String> others) {
        return new Ingredients(Set.copyOf(Sets.difference(letters, others)), traits);
    }
}
