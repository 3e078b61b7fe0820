package org.taucheck.lattice.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;

/** Builds and rewrites formulae. */
public final class Trees {
    private Trees() {}

    /** Returns the sum, in which a negated summand is subtracted. */
    static Tree sum(List<Tree> summands) {
        return summands.stream()
                .reduce((sum, next) ->
                        next instanceof Tree.Negation negation ? sum.minus(negation.operand()) : sum.plus(next))
                .orElseGet(() -> new Tree.Constant(BigFraction.ZERO));
    }

    static Tree product(List<Tree> factors) {
        return factors.stream().reduce(Tree::times).orElseGet(() -> new Tree.Constant(BigFraction.ONE));
    }

    /** Returns the leaves, from left to right. */
    public static List<Tree> leaves(Tree tree) {
        List<Tree> leaves = new ArrayList<>();
        tree.collectLeaves(leaves);
        return leaves;
    }

    /** Returns the formula with each leaf replaced, from left to right, those in indices included. */
    public static Tree replacingLeaves(Tree tree, UnaryOperator<Tree> replacement) {
        if (tree instanceof Tree.Binary binary) {
            return new Tree.Binary(
                    binary.operator(),
                    replacingLeaves(binary.left(), replacement),
                    replacingLeaves(binary.right(), replacement));
        } else if (tree instanceof Tree.Negation negation) {
            return replacingLeaves(negation.operand(), replacement).negated();
        } else if (tree instanceof Tree.Generic generic) {
            List<Tree> indices = new ArrayList<>();
            generic.indices().forEach(index -> indices.add(replacingLeaves(index, replacement)));
            return replacement.apply(new Tree.Generic(generic.name(), indices));
        }
        return replacement.apply(tree);
    }

    /** Whether a formula reads an unknown. */
    static boolean readsUnknown(Tree tree) {
        return leaves(tree).stream().anyMatch(Tree.Value.class::isInstance);
    }
}
