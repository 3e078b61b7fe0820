package org.taucheck.lattice.internal;

import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.InputException;

/**
 * A formula as a quotient of polynomials. The denominator is 1 unless the formula divides by a sum of unknowns.
 *
 * @param numerator the numerator, which may hold negative powers of atoms
 * @param denominator the denominator
 */
record Expansion(Polynomial numerator, Polynomial denominator) {
    private static final int MAX_EXPONENT_BITS = 12;

    private Expansion(Polynomial whole) {
        this(whole, Polynomial.ONE);
    }

    /** Multiplies out {@code left - right}. */
    static Expansion of(Equation.Relation line) {
        return of(Tree.of(line.left().minus(line.right())));
    }

    static Expansion of(Tree tree) {
        if (tree instanceof Tree.Constant constant) {
            return new Expansion(Polynomial.of(constant.value()));
        } else if (tree instanceof Tree.Negation negation) {
            return of(negation.operand()).negated();
        } else if (tree instanceof Tree.Binary binary) {
            return switch (binary.operator()) {
                case PLUS -> of(binary.left()).plus(of(binary.right()));
                case MINUS -> of(binary.left()).plus(of(binary.right()).negated());
                case TIMES -> of(binary.left()).times(of(binary.right()));
                case DIVIDE -> of(binary.left()).times(reciprocal(binary.right()));
                case POWER -> power(binary);
            };
        }
        return new Expansion(Polynomial.power(tree, 1));
    }

    private static Expansion reciprocal(Tree divisor) {
        Expansion expanded = of(divisor);
        if (expanded.numerator.isZero()) {
            throw new InputException("the equation divides by " + divisor + ", which is always zero");
        } else if (expanded.numerator.terms().size() == 1) {
            return new Expansion(expanded.denominator.times(expanded.numerator.reciprocalOfTerm()));
        }
        return Trees.readsUnknown(divisor)
                ? new Expansion(expanded.denominator, expanded.numerator)
                : new Expansion(Polynomial.power(divisor, -1));
    }

    private static Expansion power(Tree.Binary power) {
        Polynomial exponent = of(power.right()).numerator;
        BigFraction number = exponent.terms().getOrDefault(Map.of(), BigFraction.ZERO);
        if (!exponent.atoms().isEmpty()
                || !number.isInteger()
                || number.getNumerator().bitLength() > MAX_EXPONENT_BITS) {
            return new Expansion(Polynomial.power(power, 1));
        }
        Expansion factor = number.signum() < 0 ? reciprocal(power.left()) : of(power.left());
        Expansion product = new Expansion(Polynomial.ONE);
        for (int left = Math.abs(number.intValue()); left > 0; left--) {
            product = product.times(factor);
        }
        return product;
    }

    private Expansion negated() {
        return new Expansion(numerator.negated(), denominator);
    }

    private Expansion plus(Expansion other) {
        return denominator.equals(other.denominator)
                ? new Expansion(numerator.plus(other.numerator), denominator)
                : new Expansion(
                        numerator.times(other.denominator).plus(other.numerator.times(denominator)),
                        denominator.times(other.denominator));
    }

    private Expansion times(Expansion other) {
        return new Expansion(numerator.times(other.numerator), denominator.times(other.denominator));
    }
}
