package org.taucheck.analysis.internal.algebra;

import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.taucheck.internal.algebra.polynomials.Polynomial;

/**
 * Finds the cyclotomic factors in one monomial or quotient of monomials, as of 1 + q^120 and x^60 - y^60. They split
 * into many parts modulo every prime, so a general method takes exponential time to put them together.
 */
final class CyclotomicFactors {
    /** Euler's function is above n/6 for every n below 200 million. */
    private static final int ORDER_PER_DEGREE = 6;

    /** Far above the error of rounding, and a false alarm costs only a division. */
    private static final double NEGLIGIBLE = 1e-9;

    private final int[] direction;
    private final Map<Integer, Polynomial> known = new HashMap<>();

    private CyclotomicFactors(List<Integer> direction) {
        this.direction = direction.stream().mapToInt(step -> step).toArray();
    }

    /**
     * Moves irreducible factors into a map, and returns what is left. Only the directions are tried in which the
     * polynomial has more than some degree.
     */
    static Polynomial splitOff(Polynomial polynomial, int degree, Map<Polynomial, Integer> factors) {
        Polynomial rest = polynomial;
        for (Map.Entry<List<Integer>, Integer> line :
                linesThroughFirstTerm(polynomial).entrySet()) {
            if (line.getValue() > degree) {
                rest = new CyclotomicFactors(line.getKey()).divided(rest, line.getValue(), factors);
            }
        }
        return rest;
    }

    /** Such a factor divides the terms on every line in its direction, so the length of one line bounds its degree. */
    private static Map<List<Integer>, Integer> linesThroughFirstTerm(Polynomial polynomial) {
        int count = polynomial.variableCount();
        int[] first = polynomial.exponents(0, count);
        Map<List<Integer>, Integer> lengths = new LinkedHashMap<>();
        for (int term = 1; term < polynomial.size(); term++) {
            int[] other = polynomial.exponents(term, count);
            int[] gap = IntStream.range(0, count).map(x -> first[x] - other[x]).toArray();
            int length = Arrays.stream(gap).map(Math::abs).reduce(0, IntMath::gcd);
            lengths.merge(Arrays.stream(gap).mapToObj(step -> step / length).toList(), length, Math::max);
        }
        return lengths;
    }

    private Polynomial divided(Polynomial polynomial, int degree, Map<Polynomial, Integer> factors) {
        Polynomial rest = polynomial;
        Waves waves = new Waves(polynomial);
        for (int order = 1; order <= ORDER_PER_DEGREE * degree && rest.degree() > 0; order++) {
            if (totient(order) <= degree && waves.mayVanish(order)) {
                Polynomial factor = cyclotomic(order);
                for (Polynomial quotient = rest.dividedBy(factor);
                        quotient != null;
                        quotient = rest.dividedBy(factor)) {
                    factors.merge(factor, 1, Integer::sum);
                    rest = quotient;
                }
            }
        }
        return rest;
    }

    private static int totient(int number) {
        int totient = number;
        int rest = number;
        for (int p = 2; p * p <= rest; p++) {
            totient -= rest % p == 0 ? totient / p : 0;
            while (rest % p == 0) {
                rest /= p;
            }
        }
        return rest > 1 ? totient - totient / rest : totient;
    }

    /** Each is what is left of u^n - v^n after the earlier ones. */
    private Polynomial cyclotomic(int order) {
        Polynomial factor = known.get(order);
        if (factor == null) {
            factor = power(order).plus(power(-order).times(BigInteger.ONE.negate()));
            for (int d = 1; d < order; d++) {
                factor = order % d == 0 ? Objects.requireNonNull(factor.dividedBy(cyclotomic(d))) : factor;
            }
            known.put(order, factor);
        }
        return factor;
    }

    private Polynomial power(int exponent) {
        return Polynomial.term(
                BigInteger.ONE,
                Arrays.stream(direction)
                        .map(step -> Math.max(0, step * exponent))
                        .toArray());
    }

    /** A polynomial in floating point, on a curve of the unit torus along which only u/v turns. */
    private final class Waves {
        private final double[] sizes;
        private final double[] phases;
        private final double[] turns;

        Waves(Polynomial polynomial) {
            int count = polynomial.size();
            int excess = IntStream.range(0, count)
                            .map(term -> polynomial.coefficient(term).bitLength())
                            .reduce(0, Math::max)
                    - Long.SIZE;
            double[] angles = IntStream.range(0, direction.length)
                    .mapToDouble(x -> Math.sqrt(x + 2.5))
                    .toArray();
            double[] steps = Arrays.stream(direction).asDoubleStream().toArray();
            sizes = new double[count];
            phases = new double[count];
            turns = new double[count];
            for (int term = 0; term < count; term++) {
                int[] exponents = polynomial.exponents(term, direction.length);
                sizes[term] = polynomial.coefficient(term).shiftRight(excess).doubleValue();
                turns[term] = dot(exponents, steps) / dot(direction, steps);
                phases[term] = dot(exponents, angles) - turns[term] * dot(direction, angles);
            }
        }

        /** Whether it may be zero where u/v is a root of unity of some order. */
        boolean mayVanish(int order) {
            double real = 0;
            double imaginary = 0;
            double total = 0;
            for (int term = 0; term < sizes.length; term++) {
                double angle = phases[term] + 2 * Math.PI * turns[term] / order;
                real += sizes[term] * Math.cos(angle);
                imaginary += sizes[term] * Math.sin(angle);
                total += Math.abs(sizes[term]);
            }
            return Math.hypot(real, imaginary) <= NEGLIGIBLE * total;
        }
    }

    private static double dot(int[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
