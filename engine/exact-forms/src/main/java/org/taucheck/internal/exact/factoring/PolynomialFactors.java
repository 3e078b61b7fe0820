package org.taucheck.internal.exact.factoring;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;

/**
 * Splits a polynomial over the rationals, as far as solving can use it. A factor that is at most quadratic in some
 * variable is irreducible, and one in a single variable is linear or has no rational root. What has a huge degree, or
 * would take too many terms to split, stays whole.
 */
public final class PolynomialFactors {
    private static final int MAX_TERMS = CommonDivisors.MAX_TERMS;
    private static final int HIGHEST_DEGREE = 1_000;
    private static final int HIGHEST_DEGREE_WITH_ROOTS = 24;

    private PolynomialFactors() {}

    /** Returns the different factors of a polynomial, each with a positive first term. A number has none. */
    public static Set<Polynomial> of(Polynomial polynomial) {
        Set<Polynomial> factors = new LinkedHashSet<>();
        for (Polynomial part : RationalFunction.of(polynomial).factors().keySet()) {
            Optional<Polynomial> divisor = properDivisor(part);
            if (divisor.isPresent()) {
                factors.addAll(of(divisor.get()));
                factors.addAll(of(Objects.requireNonNull(part.dividedBy(divisor.get()))));
            } else {
                factors.add(part);
            }
        }
        return factors;
    }

    private static Optional<Polynomial> properDivisor(Polynomial polynomial) {
        if (polynomial.degree() == 1 || polynomial.degree() > HIGHEST_DEGREE) {
            return Optional.empty();
        }
        int variable = polynomial.variables().stream()
                .boxed()
                .min(Comparator.comparingInt(polynomial::degreeIn))
                .orElseThrow();
        int degree = polynomial.degreeIn(variable);
        try {
            Polynomial divisor = CommonDivisors.contentIn(polynomial, variable);
            if (divisor.degree() == 0 && degree > 1) {
                divisor = CommonDivisors.of(polynomial, derivative(polynomial, variable));
            }
            if (divisor.degree() > 0) {
                return Optional.of(divisor);
            } else if (degree == 2) {
                return rootOfQuadratic(polynomial, variable);
            }
        } catch (Fault tooLong) {
            tooLong.rethrowUnlessLimit();
            return Optional.empty();
        }
        return polynomial.variables().cardinality() == 1 && degree <= HIGHEST_DEGREE_WITH_ROOTS
                ? rationalRoot(polynomial, variable)
                : Optional.empty();
    }

    /** Returns the derivative with respect to a variable. */
    public static Polynomial derivative(Polynomial polynomial, int variable) {
        Polynomial raised = IntStream.range(0, polynomial.size())
                .map(term -> polynomial.exponent(term, variable))
                .distinct()
                .mapToObj(power -> polynomial
                        .where(term -> polynomial.exponent(term, variable) == power)
                        .times(BigInteger.valueOf(power)))
                .reduce(Polynomial.ZERO, Polynomial::plus);
        return raised.isZero() ? raised : raised.withoutFactor(Polynomial.variable(variable));
    }

    /** If a*x^2 + b*x + c has the discriminant s^2, then 2*a*x + b - s is a multiple of a factor. */
    private static Optional<Polynomial> rootOfQuadratic(Polynomial polynomial, int variable) {
        Polynomial middle = polynomial.coefficientOf(variable, 1);
        Polynomial discriminant = middle.times(middle, MAX_TERMS)
                .plus(polynomial
                        .coefficientOf(variable, 2)
                        .times(polynomial.coefficientOf(variable, 0), MAX_TERMS)
                        .times(BigInteger.valueOf(-4)));
        return squareRoot(discriminant)
                .map(root -> CommonDivisors.withoutContent(
                        derivative(polynomial, variable).plus(root), variable));
    }

    /** Finds the terms of the root from the first on: each cancels the first term of what is left. */
    private static Optional<Polynomial> squareRoot(Polynomial square) {
        int[] exponents = square.exponents(0, square.variableCount());
        Polynomial root = Polynomial.term(
                square.coefficient(0).abs().sqrt(),
                Arrays.stream(exponents).map(exponent -> exponent / 2).toArray());
        Polynomial twiceFirst = root.times(BigInteger.TWO);
        if (!root.times(root, MAX_TERMS).equals(square.where(term -> term == 0))) {
            return Optional.empty();
        }
        Polynomial rest = square.where(term -> term > 0);
        while (!rest.isZero()) {
            Polynomial next = rest.where(term -> term == 0).dividedBy(twiceFirst);
            if (next == null) {
                return Optional.empty();
            }
            rest = rest.plus(
                    root.times(BigInteger.TWO).plus(next).times(next.times(BigInteger.ONE.negate()), MAX_TERMS));
            root = root.plus(next);
        }
        return Optional.of(root);
    }

    /** With the leading coefficient a, a rational root times a is an integer root of a polynomial that starts with 1. */
    private static Optional<Polynomial> rationalRoot(Polynomial polynomial, int variable) {
        List<BigInteger> coefficients = IntegerRoots.coefficients(polynomial, variable);
        int degree = coefficients.size() - 1;
        BigInteger leading = coefficients.get(degree);
        return IntegerRoots.of(IntStream.rangeClosed(0, degree)
                        .mapToObj(power -> coefficients
                                .get(power)
                                .multiply(leading.pow(degree - power))
                                .divide(leading))
                        .toList())
                .stream()
                .findFirst()
                .map(root -> CommonDivisors.primitive(
                        Polynomial.variable(variable).times(leading).plus(Polynomial.constant(root.negate()))));
    }
}
