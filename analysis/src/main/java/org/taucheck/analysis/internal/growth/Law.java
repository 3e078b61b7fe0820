package org.taucheck.analysis.internal.growth;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.taucheck.analysis.internal.algebra.Algebra;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.terms.polynomials.PolynomialTerms;
import org.taucheck.internal.terms.tree.Terms;

/**
 * How a sequence of degrees grows, read off the poles of its generating function.
 *
 * @param kind bounded, polynomial or exponential
 * @param degree the degree of polynomial growth, and otherwise 0
 * @param entropy the logarithm of the ratio that successive degrees tend to
 * @param generatingFunction in the variable x, with the first term as its constant one
 * @param spare how many terms confirm it
 */
public record Law(String kind, int degree, double entropy, String generatingFunction, int spare) {
    private static final int NEWTON_STEPS = 100_000;
    private static final int ANY_SIZE = Integer.MAX_VALUE;

    /** Returns the law, or nothing if the terms are too few to settle it. */
    static Optional<Law> of(List<Integer> degrees) {
        return GeneratingFunction.fit(degrees).flatMap(fit -> of(degrees, fit));
    }

    private static Optional<Law> of(List<Integer> degrees, GeneratingFunction fit) {
        Polynomial denominator = polynomial(fit.denominator());
        Polynomial product =
                polynomial(degrees.stream().map(BigInteger::valueOf).toList()).times(denominator, ANY_SIZE);
        Polynomial numerator = product.where(term -> product.exponent(term, 0) < degrees.size());
        RationalFunctions ring = Algebra.field(ANY_SIZE);
        RationalFunction function =
                ring.reduced(ring.divide(RationalFunction.of(numerator), RationalFunction.of(denominator)));
        String text = new PolynomialTerms(List.of(Terms.datum("x", List.of())), ring)
                .factored(function)
                .toString();
        Map<Polynomial, Integer> poles = ring.inverse(ring.divisors(function)).factors();
        List<Polynomial> offCircle = poles.keySet().stream()
                .filter(factor -> !dividesPowerLessOne(factor))
                .toList();
        if (offCircle.isEmpty()) {
            int degree = Math.max(
                    0, poles.values().stream().mapToInt(order -> order).max().orElse(0) - 1);
            // Positive terms put the highest pole at 1. A fit that does not would turn negative, and is an accident.
            boolean genuine = degree == 0
                    || poles.getOrDefault(polynomial(List.of(BigInteger.ONE.negate(), BigInteger.ONE)), 0)
                            == degree + 1;
            return genuine
                    ? Optional.of(new Law(degree == 0 ? "bounded" : "polynomial", degree, 0, text, fit.spare()))
                    : Optional.empty();
        }
        double ratio = largestRoot(
                offCircle.stream().reduce((a, b) -> a.times(b, ANY_SIZE)).orElseThrow());
        return ratio > 1
                ? Optional.of(new Law("exponential", 0, Math.log(ratio), text, fit.spare()))
                : Optional.empty();
    }

    private static Polynomial polynomial(List<BigInteger> coefficients) {
        return IntStream.range(0, coefficients.size())
                .mapToObj(i -> Polynomial.term(coefficients.get(i), i))
                .reduce(Polynomial::plus)
                .orElseThrow();
    }

    /** Whether an irreducible polynomial is cyclotomic. If its degree is d, the m with phi(m) = d lie below 7d + 7. */
    private static boolean dividesPowerLessOne(Polynomial factor) {
        Polynomial lessOne = Polynomial.constant(BigInteger.ONE.negate());
        return IntStream.rangeClosed(1, 7 * factor.degree() + 7)
                .anyMatch(m -> Polynomial.term(BigInteger.ONE, m).plus(lessOne).dividedBy(factor) != null);
    }

    /**
     * Returns the largest reciprocal of a root, or NaN if that is not real. For a series with positive terms it is real
     * (Pringsheim), and Newton's method then comes straight down to it from above.
     */
    private static double largestRoot(Polynomial polynomial) {
        double[] reversed = new double[polynomial.degree() + 1];
        for (int term = 0; term < polynomial.size(); term++) {
            reversed[polynomial.exponent(term, 0)] =
                    polynomial.coefficient(term).doubleValue();
        }
        double x = 2 + Arrays.stream(reversed).map(Math::abs).max().orElseThrow();
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double value = 0;
            double slope = 0;
            for (double coefficient : reversed) {
                slope = slope * x + value;
                value = value * x + coefficient;
            }
            double move = value / slope;
            if (Math.abs(move) < 1e-13 * x) {
                return x - move;
            } else if (!(move > 0)) {
                break;
            }
            x -= move;
        }
        return Double.NaN;
    }
}
