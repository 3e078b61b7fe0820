package org.taucheck.internal.numerics.special;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.ElementaryFunctions;
import org.taucheck.internal.numerics.balls.Mag;
import org.taucheck.internal.numerics.balls.Undecided;

/** 0F1 and 1F1: by their series, or far out by the asymptotic series of Tricomi's U. */
final class Confluent {
    /** The bits in a factor e, rounded up. */
    static final double BITS_PER_E = 1.45;

    private Confluent() {}

    /** Returns the ring with room for a cancellation of e^loss. Its precision is a round one, for the caches' sake. */
    static Balls guarded(Balls r, double loss) {
        return r.plus(32 * Math.ceil(BITS_PER_E * loss / 32 - 0.25));
    }

    /** Returns z^2 with bits to spare, since a series in it magnifies its rounding. */
    static Ball square(Balls r, Ball z) {
        return r.plus(Math.max(r.bits(), 2 * z.upper().log2())).square(z);
    }

    /**
     * Returns z^a U(a, b, z), or null if z is too small for the asymptotic series to reach the precision. On the negative
     * axis the ball holds the limits from both sides.
     */
    static @Nullable Ball scaledU(Balls r, Ball a, Ball b, Ball z) {
        Mag lower = z.lower();
        Mag skew = r.subtract(b, a.shift(1)).upper();
        if (BITS_PER_E * lower.toDouble() < r.bits() || !skew.shift(2).atMost(lower)) {
            return null;
        }
        // Olver's bound (DLMF 13.7.4 to 13.7.10), in the worst of its regions, with sigma = |b - 2a|/|z| <= 1/4. There
        // alpha < 1.36, nu <= 1 + sigma^2, C(n) <= 2 (n + 1) nu^n, C(1) < 1.91, and rho < |2a^2 - 2ab + b|/2 + 1.
        Mag nu = Mag.ONE.plus(skew.over(lower).pow(2));
        Mag rho = r.add(r.multiply(a, r.subtract(a, b)), b.shift(-1)).upper().plus(Mag.ONE);
        if (rho.over(lower).toDouble() > r.bits()) {
            return null;
        }
        Mag factor = rho.over(lower).times(6).exp().times(6);
        Ball other = r.add(r.subtract(a, b), 1);
        Ball step = r.inverse(z).negate();
        Mag goal = Mag.powerOfTwo(-r.bits());
        double last = Math.min(lower.toDouble(), 4.0 * r.bits() + 8 * rho.toDouble() / lower.toDouble());
        Ball sum = Ball.ZERO;
        Ball term = Ball.ONE;
        for (int n = 1; n < last; n++) {
            Deadline.check();
            sum = r.add(sum, term);
            term = r.divide(r.multiply(r.multiply(r.add(a, n - 1), r.add(other, n - 1)), step, term), n);
            factor = factor.times(nu);
            Mag rest = term.upper().times(factor).times(n + 1);
            if (rest.atMost(goal)) {
                return sum.widen(rest, a.isReal() && b.isReal() && z.isPositive());
            }
        }
        return null;
    }

    /** Returns 1F1(a; b; z). */
    static Ball kummer(Balls r, Ball a, Ball b, Ball z) {
        if (Hypergeometric.isNatural(a.negate()) || Hypergeometric.mayBeNatural(r, b.negate())) {
            return HypergeometricSeries.at(r, List.of(a), List.of(b), z);
        }
        Ball rest = r.subtract(b, a);
        if (z.approximate() < -1) {
            return r.multiply(ElementaryFunctions.exp(r, z), kummer(r, rest, b, z.negate()));
        }
        Ball small = scaledU(r, a, b, z);
        Ball large = small == null ? null : scaledU(r, rest, b, z.negate());
        if (small == null || large == null) {
            Balls wide = guarded(r, z.upper().toDouble() - z.approximate());
            return HypergeometricSeries.at(wide, List.of(a), List.of(b), z);
        }
        // DLMF 13.2.41.
        Ball first = r.multiply(small, oppositePower(r, z, a.negate()), Gamma.reciprocal(r, rest));
        Ball growth = r.multiply(ElementaryFunctions.exp(r, z), ElementaryFunctions.pow(r, z, rest.negate()));
        Ball sum = r.add(first, r.multiply(large, growth, Gamma.reciprocal(r, a)));
        return r.multiply(sum, Gamma.of(r, b)).realIf(a.isReal() && b.isReal() && z.isReal());
    }

    /** Returns (-z)^w for z off the negative axis, with the values from both sides if z may be either side of the real one. */
    private static Ball oppositePower(Balls r, Ball z, Ball w) {
        if (!z.negate().straddlesNegativeAxis()) {
            return ElementaryFunctions.pow(r, z.negate(), w);
        }
        Ball turn = r.multiply(ElementaryFunctions.pi(r), w).timesI();
        return r.multiply(
                ElementaryFunctions.pow(r, z, w),
                r.union(ElementaryFunctions.exp(r, turn), ElementaryFunctions.exp(r, turn.negate())));
    }

    /** Returns 0F1(; b; x)/gamma(b), which is entire in both. */
    static Ball limit(Balls r, Ball b, Ball x) {
        double size = x.upper().sqrt().toDouble();
        Ball far = 4 * BITS_PER_E * size > r.bits() ? limitFarOut(r, b, x) : null;
        if (far != null) {
            return far;
        } else if (!Hypergeometric.mayBeNatural(r, b.negate())) {
            // The terms reach e^(2 size), and fall from the start if b is larger than x.
            double loss = x.isPositive() || b.approximate() > size * size ? 0 : 2 * size;
            if (size > RatioSeries.MAX_TERMS && b.approximate() < size) {
                throw new Undecided("the order and the argument of a Bessel function are too large");
            }
            return r.multiply(
                    Gamma.reciprocal(r, b), HypergeometricSeries.at(guarded(r, loss), List.of(), List.of(b), x));
        }
        // F(b) = b F(b + 1) + x F(b + 2) leads down across the poles of gamma.
        double steps = Math.ceil(b.radius().toDouble() - b.approximate()) + 1;
        if (steps > RatioSeries.MAX_TERMS || !b.radius().atMost(Mag.ONE)) {
            throw new Undecided("the order of a Bessel function is too large or too wide");
        }
        Ball next = limit(r, r.add(b, (long) steps + 1), x);
        Ball value = limit(r, r.add(b, (long) steps), x);
        for (long k = (long) steps - 1; k >= 0; k--) {
            Ball below = r.add(r.multiply(r.add(b, k), value), r.multiply(x, next));
            next = value;
            value = below;
        }
        return value;
    }

    /** With a = b - 1/2 and either root z of 16x, 0F1(; b; x) = exp(-z/2) 1F1(a; 2a; z). */
    private static @Nullable Ball limitFarOut(Balls ring, Ball b, Ball x) {
        Balls r = ring.plus(x.upper().log2() / 2);
        Ball root =
                x.approximate() < 0 ? ElementaryFunctions.sqrt(r, x.negate()).timesI() : ElementaryFunctions.sqrt(r, x);
        Ball z = (root.approximate() < 0 ? root.negate() : root).shift(2);
        Ball a = r.subtract(b, Ball.HALF);
        Ball small = scaledU(r, a, a.shift(1), z);
        Ball large = small == null ? null : scaledU(r, a, a.shift(1), z.negate());
        if (small == null || large == null) {
            return null;
        }
        Ball quarter = z.shift(-2);
        Ball first = r.multiply(
                small,
                oppositePower(r, quarter, a.negate()),
                ElementaryFunctions.exp(r, z.shift(-1).negate()));
        Ball second = r.multiply(
                large, ElementaryFunctions.pow(r, quarter, a.negate()), ElementaryFunctions.exp(r, z.shift(-1)));
        return r.divide(
                        r.add(first, second),
                        ElementaryFunctions.sqrt(r, ElementaryFunctions.pi(r)).shift(1))
                .realIf(b.isReal() && x.isReal());
    }
}
