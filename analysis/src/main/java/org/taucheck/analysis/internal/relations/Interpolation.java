package org.taucheck.analysis.internal.relations;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.analysis.internal.algebra.Algebra;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.rings.ChineseRemainder;
import org.taucheck.internal.algebra.rings.SmallPrimeField;

/**
 * Recovers rational functions of the params from their values modulo primes. Lines through a random point give the
 * degrees; those give the monomials that can occur; a linear system gives their coefficients.
 */
final class Interpolation {
    private static final int MAX_PRIMES = 24;

    private final Function<Point, long[]> blackBox;
    private final List<String> params;
    private final long seed;
    private final Point base;
    private final Sampler.Effort effort;
    private final Map<List<Long>, long[]> known = new HashMap<>();

    /** The least and the greatest exponent in a numerator or a denominator. */
    private record Range(int low, int high) {}

    /** The ranges of a function along a line: its numerator's, then its denominator's. */
    private record Shape(Range top, Range bottom) {
        Range of(boolean numerator) {
            return numerator ? top : bottom;
        }
    }

    /** The function is too complicated, or is no rational function at all. */
    private static final class GaveUp extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** The black box returns the values of all the functions, or no values where it fails. */
    Interpolation(Function<Point, long[]> blackBox, List<String> params, long seed, Sampler.Effort effort) {
        this.effort = effort;
        this.blackBox = blackBox;
        this.params = params;
        this.seed = seed;
        this.base = Point.random(seed, 0, params);
    }

    /** Returns the functions, with a variable for each param. */
    Optional<List<RationalFunction>> functions(int count) {
        try {
            return Optional.of(
                    IntStream.range(0, count).mapToObj(this::function).toList());
        } catch (GaveUp e) {
            return Optional.empty();
        }
    }

    private long valueAt(Point point, int index) {
        List<Long> key = LongStream.concat(LongStream.of(point.field().modulus()), Arrays.stream(point.values()))
                .boxed()
                .toList();
        long[] values = known.computeIfAbsent(key, absent -> blackBox.apply(point));
        if (values.length == 0) {
            throw new GaveUp();
        }
        return values[index];
    }

    private RationalFunction function(int index) {
        List<Shape> axes = new ArrayList<>();
        for (int param = 0; param < params.size(); param++) {
            long[] start = base.values();
            long[] direction = new long[start.length];
            start[param] = 0;
            direction[param] = base.value(param);
            axes.add(along(start, direction, index));
        }
        // On a line through 0 a common power of the parameter cancels, but a homogeneous function still shows.
        Shape total = along(base.elsewhere(1).values(), base.values(), index);
        Shape ray = along(new long[params.size()], base.values(), index);
        boolean homogeneous = ray.top.low == ray.top.high && ray.bottom.low == ray.bottom.high;
        List<int[]> top = monomials(axes, true, total.top.high, homogeneous);
        List<int[]> bottom = monomials(axes, false, total.bottom.high, homogeneous);
        List<ChineseRemainder> lifted =
                new ArrayList<>(Collections.nCopies(top.size() + bottom.size(), ChineseRemainder.UNKNOWN));
        for (int prime = 0; prime < MAX_PRIMES; prime++) {
            Point origin = Point.random(seed, prime, params);
            long[] residues = solve(origin, top, bottom, index);
            for (int i = 0; i < residues.length; i++) {
                lifted.set(i, lifted.get(i).and(origin.field(), residues[i]));
            }
            List<BigInteger> coefficients = scaledToIntegers(lifted);
            if (!coefficients.isEmpty()) {
                return Algebra.field(Integer.MAX_VALUE)
                        .divide(
                                polynomial(top, coefficients),
                                polynomial(bottom, coefficients.subList(top.size(), coefficients.size())));
            }
        }
        throw new GaveUp();
    }

    /** Returns a multiple of a vector of fractions, or an empty list if more primes are needed. */
    private static List<BigInteger> scaledToIntegers(List<ChineseRemainder> vector) {
        List<BigFraction> fractions = vector.stream()
                .map(ChineseRemainder::smallFraction)
                .takeWhile(Optional::isPresent)
                .map(Optional::get)
                .toList();
        BigInteger scale = fractions.stream()
                .map(BigFraction::getDenominator)
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b))));
        return fractions.size() < vector.size()
                ? List.of()
                : fractions.stream()
                        .map(fraction -> fraction.multiply(scale).getNumerator())
                        .toList();
    }

    private Shape along(long[] start, long[] direction, int index) {
        SmallPrimeField field = base.field();
        for (int degree = 0; degree <= effort.degree(); degree++) {
            Echelon system = new Echelon(field, 2 * degree + 2);
            for (long t = 1; t <= 2L * degree + 2; t++) {
                long[] values = new long[start.length];
                for (int i = 0; i < values.length; i++) {
                    values[i] = field.add(start[i], field.multiply(t, direction[i]));
                }
                long[] row = new long[2 * degree + 2];
                long value = field.negate(valueAt(base.with(values), index));
                for (int e = 0; e <= degree; e++) {
                    row[e] = field.pow(t, e);
                    row[degree + 1 + e] = field.multiply(value, row[e]);
                }
                system.add(row);
            }
            List<long[]> kernel = system.kernel();
            if (!kernel.isEmpty()) {
                return new Shape(range(kernel.get(0), 0, degree + 1), range(kernel.get(0), degree + 1, 2 * degree + 2));
            }
        }
        throw new GaveUp();
    }

    private static Range range(long[] coefficients, int from, int to) {
        int[] support = Echelon.support(Arrays.copyOfRange(coefficients, from, to));
        if (support.length == 0) {
            throw new GaveUp();
        }
        return new Range(support[0], support[support.length - 1]);
    }

    private List<int[]> monomials(List<Shape> axes, boolean numerator, int degree, boolean homogeneous) {
        List<int[]> monomials = List.<int[]>of(new int[Math.max(1, axes.size())]);
        for (int param = 0; param < axes.size(); param++) {
            List<int[]> longer = new ArrayList<>();
            Range range = axes.get(param).of(numerator);
            for (int[] monomial : monomials) {
                for (int e = range.low;
                        e
                                <= Math.min(
                                        range.high,
                                        degree - Arrays.stream(monomial).sum());
                        e++) {
                    int[] next = monomial.clone();
                    next[param] = e;
                    longer.add(next);
                }
            }
            if (longer.size() > 100 * effort.monomials()) {
                throw new GaveUp();
            }
            monomials = longer;
        }
        return monomials.stream()
                .filter(monomial -> !homogeneous || Arrays.stream(monomial).sum() == degree)
                .toList();
    }

    /** Solves numerator - value * denominator = 0 at one point more than it takes, which confirms the solution. */
    private long[] solve(Point origin, List<int[]> top, List<int[]> bottom, int index) {
        SmallPrimeField field = origin.field();
        int unknowns = top.size() + bottom.size();
        if (unknowns > effort.monomials()) {
            throw new GaveUp();
        }
        List<long[]> rows = new ArrayList<>();
        for (int number = 0; number < unknowns; number++) {
            Point point = origin.elsewhere(number);
            long value = field.negate(valueAt(point, index));
            long[] row = new long[unknowns];
            for (int i = 0; i < unknowns; i++) {
                int[] monomial = i < top.size() ? top.get(i) : bottom.get(i - top.size());
                row[i] = i < top.size() ? 1 : value;
                for (int param = 0; param < params.size(); param++) {
                    row[i] = field.multiply(row[i], field.pow(point.value(param), monomial[param]));
                }
            }
            rows.add(row);
        }
        Echelon system = new Echelon(field, unknowns);
        system.addAll(rows);
        if (system.rank() != unknowns - 1) {
            throw new GaveUp();
        }
        return system.kernel().get(0);
    }

    private static RationalFunction polynomial(List<int[]> monomials, List<BigInteger> coefficients) {
        if (monomials.isEmpty()) {
            throw new GaveUp();
        }
        return RationalFunction.of(
                Polynomial.sum(monomials.size(), i -> Polynomial.term(coefficients.get(i), monomials.get(i))));
    }
}
