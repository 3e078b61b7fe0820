package org.taucheck.lattice;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.evaluator.builtins.Builtins;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.internal.formulae.Choices;
import org.taucheck.lattice.internal.formulae.Formula;
import org.taucheck.lattice.internal.formulae.Variables;

/**
 * A formula in the values of fields near a site, the site's coordinates, generic data and numbers. It means what it
 * prints as in the {@code .tau} notation. A formula without fields is itself a lattice function. Immutable.
 *
 * <pre>{@code
 * Expr n = Expr.coordinate(0);
 * Expr k = Expr.coordinate(1);
 * Expr hankel = Expr.det(n, (i, j) -> Expr.generic("c", k.plus(i).plus(j)));
 * }</pre>
 *
 * <p>Indices, orders and the ends of a range must come out as integers that do not depend on generic data.
 * Get formulae from {@link Field} and from the factories here; do not implement this interface.
 */
public interface Expr extends LatticeFunction {
    /** Returns an integer. */
    static Expr of(long integer) {
        return of(new BigFraction(integer));
    }

    /** Returns a fraction. */
    static Expr of(BigFraction fraction) {
        return Formula.of(Terms.number(fraction));
    }

    /** Returns a generic scalar, or with indices one entry of a generic array. */
    static Expr generic(String name, Expr... indices) {
        return Formula.of(Terms.datum(name, Formula.termsOf(List.of(indices))));
    }

    /** Returns one entry of a generic array. */
    static Expr generic(String name, long index, long... more) {
        return Formula.of(Terms.datum(name, Terms.join(Terms.numbers(index), Terms.numbers(more))));
    }

    /** Returns one entry of a generic array that is symmetric in its first two indices. No other array may have its name. */
    static Expr symmetric(String name, Expr i, Expr j, Expr... more) {
        return Variables.entry(name, Symmetry.SYMMETRIC, i, j, more);
    }

    /** Returns one entry of a generic array that is skew in its first two indices. No other array may have its name. */
    static Expr skew(String name, Expr i, Expr j, Expr... more) {
        return Variables.entry(name, Symmetry.SKEW, i, j, more);
    }

    /**
     * Returns one formula where two integers are equal, and another elsewhere. Only the chosen one is evaluated.
     *
     * @throws IllegalArgumentException if one of the four reads a {@link Field}
     */
    static Expr ifEqual(Expr left, Expr right, Expr then, Expr otherwise) {
        return Choices.of(Operator.EQUAL, left, right, then, otherwise);
    }

    /** As {@link #ifEqual}, for {@code left < right}. */
    static Expr ifLess(Expr left, Expr right, Expr then, Expr otherwise) {
        return Choices.of(Operator.LESS, left, right, then, otherwise);
    }

    /** Returns the site's coordinate on an axis, counted from 0. */
    static Expr coordinate(int axis) {
        return Formula.of(Binder.coordinate(axis).term());
    }

    /** Returns the sum of some formulae; 0 if there is none. */
    static Expr sum(List<? extends Expr> summands) {
        return Formula.of(Terms.sum(Formula.termsOf(summands)));
    }

    /** Returns the sum over i from {@code first} to {@code last}, both included; 0 if {@code last < first}. */
    static Expr sum(Expr first, Expr last, UnaryOperator<Expr> summand) {
        return Formula.loop(Term.Comprehension.Form.SUM, first, last, 1, at -> summand.apply(at.get(0)));
    }

    /** As {@link #sum(Expr, Expr, UnaryOperator)}. */
    static Expr sum(long first, Expr last, UnaryOperator<Expr> summand) {
        return sum(of(first), last, summand);
    }

    /** As {@link #sum(Expr, Expr, UnaryOperator)}. */
    static Expr sum(long first, long last, UnaryOperator<Expr> summand) {
        return sum(of(first), of(last), summand);
    }

    /** Returns the product of some formulae; 1 if there is none. */
    static Expr product(List<? extends Expr> factors) {
        return Formula.of(Terms.product(Formula.termsOf(factors)));
    }

    /** Returns the product over i from {@code first} to {@code last}, both included; 1 if {@code last < first}. */
    static Expr product(Expr first, Expr last, UnaryOperator<Expr> factor) {
        return Formula.loop(Term.Comprehension.Form.PRODUCT, first, last, 1, at -> factor.apply(at.get(0)));
    }

    /** As {@link #product(Expr, Expr, UnaryOperator)}. */
    static Expr product(long first, Expr last, UnaryOperator<Expr> factor) {
        return product(of(first), last, factor);
    }

    /** As {@link #product(Expr, Expr, UnaryOperator)}. */
    static Expr product(long first, long last, UnaryOperator<Expr> factor) {
        return product(of(first), of(last), factor);
    }

    /** Returns the determinant of the entries (i, j), each from 0 to {@code order - 1}. An order below 1 gives 1. */
    static Expr det(Expr order, BinaryOperator<Expr> entry) {
        return Formula.loop(
                Term.Comprehension.Form.DETERMINANT, of(0), order.minus(1), 2, at -> entry.apply(at.get(0), at.get(1)));
    }

    /** As {@link #det(Expr, BinaryOperator)}. */
    static Expr det(int order, BinaryOperator<Expr> entry) {
        return det(of(order), entry);
    }

    /**
     * Returns the Pfaffian of the entries (i, j) with i &lt; j, each from 0 to {@code order - 1}. An order below 1 gives
     * 1, and evaluating at an odd one throws {@link InputException}.
     */
    static Expr pfaffian(Expr order, BinaryOperator<Expr> upper) {
        return Formula.loop(
                Term.Comprehension.Form.PFAFFIAN, of(0), order.minus(1), 2, at -> upper.apply(at.get(0), at.get(1)));
    }

    /** As {@link #pfaffian(Expr, BinaryOperator)}. */
    static Expr pfaffian(int order, BinaryOperator<Expr> upper) {
        return pfaffian(of(order), upper);
    }

    /**
     * Returns a built-in function of the notation, such as {@code delta}, {@code binomial} or {@code mod}.
     *
     * @throws IllegalArgumentException if there is none of that name
     * @throws InputException if it does not take so many arguments
     */
    static Expr function(String name, Expr... arguments) {
        if (!Builtins.names().contains(name)) {
            throw new IllegalArgumentException(
                    "there is no built-in function " + name + "; there are " + Builtins.names());
        }
        return Formula.of(Builtins.call(name, Formula.termsOf(List.of(arguments)), Origin.NONE));
    }

    /** Returns a generic scalar along which one can differentiate. Equal names give one variable. */
    static Expr variable(String name) {
        return Formula.of(Variables.named(name).call());
    }

    /** Returns an arbitrary smooth function of some {@link #variable}s, or with indices one of an array of them. */
    static Expr arbitrary(String name, List<Expr> variables, Expr... indices) {
        return Formula.of(Variables.function(name, variables, indices.length).call(Formula.termsOf(List.of(indices))));
    }

    /** Returns the matrix with these rows. The {@link #function}s det, pf, trace, transpose, kron and entry take it. */
    static Expr matrix(List<? extends List<? extends Expr>> rows) {
        return Formula.of(Builtins.call(
                "matrix",
                rows.stream().map(row -> Terms.list(Formula.termsOf(row))).toList(),
                Origin.NONE));
    }

    /** Returns the square matrix of the entries (i, j), each from 0 to {@code order - 1}. */
    static Expr matrix(Expr order, BinaryOperator<Expr> entry) {
        return Formula.loop(
                Term.Comprehension.Form.MATRIX, of(0), order.minus(1), 2, at -> entry.apply(at.get(0), at.get(1)));
    }

    /** Returns O(variable^order), for a summand of a side of a claim. */
    static Expr bigO(Expr variable, int order) {
        return function("O", variable.pow(order));
    }

    /** Returns {@code this + other}. */
    Expr plus(Expr other);

    /** Returns {@code this + other}. */
    default Expr plus(long other) {
        return other < 0 && other != Long.MIN_VALUE ? minus(of(-other)) : plus(of(other));
    }

    /** Returns {@code this - other}. */
    Expr minus(Expr other);

    /** Returns {@code this - other}. */
    default Expr minus(long other) {
        return minus(of(other));
    }

    /** Returns {@code -this}. */
    Expr negated();

    /** Returns {@code this * other}. */
    Expr times(Expr other);

    /** Returns {@code other * this}. */
    default Expr times(long other) {
        return of(other).times(this);
    }

    /** Returns {@code this / other}. */
    Expr dividedBy(Expr other);

    /** Returns {@code this / other}. */
    default Expr dividedBy(long other) {
        return dividedBy(of(other));
    }

    /** Returns a power. The exponent may be an integer such as the n of (-1)^n, half of one, or generic. */
    Expr pow(Expr exponent);

    /** Returns an integer power. */
    default Expr pow(int exponent) {
        return pow(of(exponent));
    }

    /** Returns a square root: of a rational number the principal one, and of anything else one with either sign. */
    default Expr sqrt() {
        return function("sqrt", this);
    }

    /** Returns the exponential. */
    default Expr exp() {
        return function("exp", this);
    }

    /** Returns the logarithm, which a derivative or a series must remove. */
    default Expr log() {
        return function("log", this);
    }

    /** Returns the derivative along each of some {@link #variable}s in turn. */
    default Expr diff(Expr... variables) {
        return Variables.derivative(Operator.DIFF, List.of(this), variables);
    }

    /** Returns a higher derivative along a {@link #variable}. */
    default Expr diff(Expr variable, int order) {
        return diff(variable.pow(order));
    }

    /** Returns Hirota's derivative of this and another. A power of a {@link #variable} gives its order. */
    default Expr hirota(Expr other, Expr... variables) {
        return Variables.derivative(Operator.HIROTA, List.of(this, other), variables);
    }

    /** Returns this with a value for a {@link #variable} or a generic scalar. */
    default Expr subs(Expr variable, Expr value) {
        return function("subs", this, variable, value);
    }

    /** Returns a coefficient of the Laurent series about 0 in a {@link #variable} or a generic scalar. */
    default Expr coeff(Expr variable, Expr order) {
        return function("coeff", this, variable, order);
    }
}
