package org.taucheck.lattice.internal;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.Site;

/** The structure of an {@link Expr}. */
public sealed interface Tree extends Expr {
    /** Opens a formula. */
    static Tree of(Expr expr) {
        if (expr instanceof Tree tree) {
            return tree;
        }
        throw new IllegalArgumentException("formulae come from Expr's factories and from Field: " + expr.getClass());
    }

    /** A number. */
    record Constant(BigFraction value) implements Tree {
        @Override
        public String toString() {
            return TreePrinter.plain(this);
        }
    }

    /** A generic scalar, or an entry of a generic array. */
    record Generic(String name, List<Tree> indices) implements Tree {
        @Override
        public String toString() {
            return TreePrinter.plain(this);
        }
    }

    /** A coordinate of the site. */
    record Coordinate(int axis) implements Tree {
        @Override
        public String toString() {
            return TreePrinter.plain(this);
        }
    }

    /** An unknown at an offset from the site. */
    record Value(String field, Site offset) implements Tree {
        @Override
        public String toString() {
            return TreePrinter.plain(this);
        }
    }

    /** An argument of the equation that is read at the site itself and written without arguments. */
    record Coefficient(String field) implements Tree {
        @Override
        public String toString() {
            return TreePrinter.plain(this);
        }
    }

    /** A negated formula. */
    record Negation(Tree operand) implements Tree {
        @Override
        public String toString() {
            return TreePrinter.plain(this);
        }
    }

    /** Two formulae joined by an operator. */
    record Binary(Operator operator, Tree left, Tree right) implements Tree {
        @Override
        public String toString() {
            return TreePrinter.plain(this);
        }
    }

    /** The operators of arithmetic. */
    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        DIVIDE,
        POWER
    }

    @Override
    default Tree plus(Expr other) {
        return new Binary(Operator.PLUS, this, of(other));
    }

    @Override
    default Tree minus(Expr other) {
        return new Binary(Operator.MINUS, this, of(other));
    }

    @Override
    default Tree negated() {
        return new Negation(this);
    }

    @Override
    default Tree times(Expr other) {
        return new Binary(Operator.TIMES, this, of(other));
    }

    @Override
    default Tree dividedBy(Expr other) {
        return new Binary(Operator.DIVIDE, this, of(other));
    }

    @Override
    default Tree pow(Expr exponent) {
        return new Binary(Operator.POWER, this, of(exponent));
    }

    @Override
    default <E> LatticeValues<E> over(Draw<E> draw) {
        TreeEvaluator<E> evaluator = new TreeEvaluator<>(draw);
        return site -> evaluator.valueAt(this, site);
    }

    /** Adds the leaves to a list, from left to right; a generic array counts as a leaf before its indices. */
    default void collectLeaves(List<Tree> leaves) {
        if (this instanceof Binary binary) {
            binary.left().collectLeaves(leaves);
            binary.right().collectLeaves(leaves);
        } else if (this instanceof Negation negation) {
            negation.operand().collectLeaves(leaves);
        } else {
            leaves.add(this);
            if (this instanceof Generic generic) {
                generic.indices().forEach(index -> index.collectLeaves(leaves));
            }
        }
    }

    /** Returns the top-level summands, each with its sign, leaving out a literal 0. */
    default List<Tree> summands() {
        List<Tree> summands = new ArrayList<>();
        if (this instanceof Binary sum && (sum.operator() == Operator.PLUS || sum.operator() == Operator.MINUS)) {
            summands.addAll(sum.left().summands());
            if (!sum.right().isLiteralZero()) {
                summands.add(
                        sum.operator() == Operator.PLUS
                                ? sum.right()
                                : sum.right().negated());
            }
        } else if (!isLiteralZero()) {
            summands.add(this);
        }
        return summands;
    }

    private boolean isLiteralZero() {
        return this instanceof Constant constant
                && constant.value().getNumerator().signum() == 0;
    }
}
