package org.taucheck.internal.numerics.special;

import java.util.List;
import java.util.function.BiFunction;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.ElementaryFunctions;
import org.taucheck.internal.numerics.balls.Mag;
import org.taucheck.internal.numerics.balls.OutOfDomain;
import org.taucheck.internal.numerics.balls.Undecided;

/** Chooses the method for pFq. If p = q + 1 it has a cut from 1 to infinity, where it takes the limit from below. */
final class Hypergeometric {
    /** Within this size the series is quicker than any other way. */
    private static final Mag NEAR = Mag.of(0.75);

    /** Within this size it is quicker than the continuation. */
    private static final Mag REACH = Mag.of(0.93);

    private Hypergeometric() {}

    /** Whether the number is known to be one of 0, 1, 2, ... */
    static boolean isNatural(Ball x) {
        return x.isZero() || (x.isInteger() && x.isPositive());
    }

    static boolean mayBeNatural(Balls r, Ball x) {
        return x.approximate() > 0x1p50 || r.overlap(x, Ball.of(Math.max(0, Math.round(x.approximate()))));
    }

    static Ball[] series(Balls r, List<Ball> a, List<Ball> b, Ball z, int order) {
        if (z.isZero() && order == 0) {
            return Taylor.of(0, Ball.ONE);
        }
        boolean ends = a.stream().anyMatch(x -> isNatural(x.negate()));
        boolean pole = b.stream().anyMatch(x -> mayBeNatural(r, x.negate()));
        if (!ends && a.size() > b.size() + 1) {
            throw a.stream().anyMatch(x -> mayBeNatural(r, x.negate())) || (!z.excludesZero() && order == 0)
                    ? new Undecided("the series of hyper diverges unless it ends, and rounding hides whether it does")
                    : new OutOfDomain("the series of hyper diverges: it has too many upper parameters");
        } else if (a.isEmpty() && b.isEmpty()) {
            return Taylor.exp(r, Taylor.of(order, z, Ball.ONE));
        } else if (ends || pole || z.upper().atMost(NEAR) || (a.size() <= b.size() && b.size() != 1)) {
            return new HypergeometricSeries(r, a, b).sum(r, z, order);
        } else if (a.isEmpty()) {
            return byShifts(
                    r, a, b, order, (x, y) -> r.multiply(Gamma.of(r, y.get(0)), Confluent.limit(r, y.get(0), z)));
        } else if (a.size() == b.size()) {
            return byShifts(r, a, b, order, (x, y) -> Confluent.kummer(r, x.get(0), y.get(0), z));
        } else if (z.equals(Ball.ONE)) {
            return byShifts(r, a, b, order, (x, y) -> SumAtOne.of(r, x, y));
        } else if (b.isEmpty()) {
            return Taylor.stretch(
                    r, Taylor.power(r, order, r.add(z.negate(), 1), a.get(0).negate()), Ball.of(-1));
        } else if (b.size() == 1 && order < 4) {
            return byShifts(r, a, b, order, (x, y) -> gauss(r, x.get(0), x.get(1), y.get(0), z));
        }
        return anywhere(r, a, b, z, order);
    }

    private static Ball[] anywhere(Balls r, List<Ball> a, List<Ball> b, Ball z, int order) {
        return z.upper().atMost(REACH)
                ? new HypergeometricSeries(r, a, b).sum(r, z, order)
                : Continuation.to(r, a, b, z, order);
    }

    /** A derivative is a multiple of the function with every parameter raised by 1. */
    private static Ball[] byShifts(
            Balls r, List<Ball> a, List<Ball> b, int order, BiFunction<List<Ball>, List<Ball>, Ball> value) {
        HypergeometricSeries ratios = new HypergeometricSeries(r, a, b);
        Ball[] series = Taylor.of(order, value.apply(a, b));
        Ball coefficient = Ball.ONE;
        for (int k = 1; k <= order; k++) {
            coefficient = r.multiply(coefficient, ratios.ratio(k - 1));
            series[k] = r.multiply(coefficient, value.apply(raised(r, a, k), raised(r, b, k)));
        }
        return series;
    }

    private static List<Ball> raised(Balls r, List<Ball> parameters, int by) {
        return parameters.stream().map(x -> r.add(x, by)).toList();
    }

    private static Ball gauss(Balls r, Ball a, Ball b, Ball c, Ball z) {
        Ball rest = r.add(z.negate(), 1);
        if (z.upper().atMost(NEAR)) {
            return HypergeometricSeries.at(r, List.of(a, b), List.of(c), z);
        } else if (Mag.of(2).atMost(z.lower()) && isOffIntegers(r, r.subtract(a, b))) {
            return r.multiply(Gamma.of(r, c), r.add(atInfinity(r, a, b, c, z), atInfinity(r, b, a, c, z)));
        } else if (z.realPart().negate().isPositive()) {
            // Pfaff's transformation, into the disc about 1/2 that reaches 1.
            Ball w = r.divide(z, rest).negate();
            return r.multiply(
                    ElementaryFunctions.pow(r, rest, a.negate()),
                    nearOne(r, a, r.subtract(c, b), c, w, r.inverse(rest)));
        }
        return nearOne(r, a, b, c, z, rest);
    }

    private static boolean isOffIntegers(Balls r, Ball x) {
        return Mag.of(0x1p-10)
                        .atMost(r.subtract(x, Ball.of(Math.round(x.approximate())))
                                .lower())
                && x.radius().atMost(Mag.of(0.25));
    }

    /** Returns one of the two terms of DLMF 15.8.2, over gamma(c). */
    private static Ball atInfinity(Balls r, Ball a, Ball b, Ball c, Ball z) {
        Ball gap = r.subtract(b, a);
        Ball rest = r.subtract(c, a);
        return r.multiply(
                r.multiply(Gamma.of(r, gap), Gamma.reciprocal(r, b), Gamma.reciprocal(r, rest)),
                ElementaryFunctions.pow(r, z.negate(), a.negate()),
                HypergeometricSeries.at(
                        r, List.of(a, r.add(rest.negate(), 1)), List.of(r.add(gap.negate(), 1)), r.inverse(z)));
    }

    /** Uses DLMF 15.8.4 where it is not degenerate; {@code rest} is 1 - z. */
    private static Ball nearOne(Balls r, Ball a, Ball b, Ball c, Ball z, Ball rest) {
        Ball s = r.subtract(c, r.add(a, b));
        if (z.upper().atMost(NEAR) || !rest.upper().atMost(NEAR) || !isOffIntegers(r, s)) {
            return anywhere(r, List.of(a, b), List.of(c), z, 0)[0];
        }
        Ball ca = r.subtract(c, a);
        Ball cb = r.subtract(c, b);
        Ball regular = r.multiply(
                r.multiply(Gamma.of(r, s), Gamma.reciprocal(r, ca), Gamma.reciprocal(r, cb)),
                HypergeometricSeries.at(r, List.of(a, b), List.of(r.add(s.negate(), 1)), rest));
        Ball singular = r.multiply(
                r.multiply(Gamma.of(r, s.negate()), Gamma.reciprocal(r, a), Gamma.reciprocal(r, b)),
                ElementaryFunctions.pow(r, rest, s),
                HypergeometricSeries.at(r, List.of(ca, cb), List.of(r.add(s, 1)), rest));
        return r.multiply(Gamma.of(r, c), r.add(regular, singular));
    }
}
