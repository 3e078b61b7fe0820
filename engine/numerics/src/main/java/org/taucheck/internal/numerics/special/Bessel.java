package org.taucheck.internal.numerics.special;

import com.google.common.math.BigIntegerMath;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.ElementaryFunctions;
import org.taucheck.internal.numerics.balls.Mag;
import org.taucheck.internal.numerics.balls.OutOfDomain;
import org.taucheck.internal.numerics.balls.Undecided;

/** The four Bessel functions, from 0F1 and U. They have a cut along the negative axis, and take the limit from above. */
enum Bessel {
    J,
    Y,
    I,
    K;

    Ball[] series(Balls r, Ball nu, Ball z, int order) {
        boolean entire = nu.isInteger() && (this == J || this == I);
        if (!entire && z.straddlesNegativeAxis()) {
            throw new Undecided("the argument of a Bessel function is too near zero or the negative axis");
        } else if (!z.excludesZero()) {
            return nearZero(r, nu, z, order);
        }
        // z^2 y'' + z y' + (+-z^2 - nu^2) y = 0.
        Ball[] square = {r.square(z), z.shift(1), Ball.ONE};
        Ball[] last = Taylor.map(square, x -> this == J || this == Y ? x : x.negate());
        last[0] = r.subtract(last[0], r.square(nu));
        SecondOrder equation = new SecondOrder(z, square, new Ball[] {z, Ball.ONE}, last);
        return equation.solution(r, order, x -> value(r, nu, x), (s, x, y) -> {
            Ball next = value(s, r.add(nu, 1), x);
            return r.add(r.divide(r.multiply(nu, y), x), this == I ? next : next.negate());
        });
    }

    /** Where the equation is singular, twice a derivative of J or I is the function at nu - 1, less or plus that at nu + 1. */
    private Ball[] nearZero(Balls r, Ball nu, Ball z, int order) {
        if (z.isZero() && (this == Y || this == K)) {
            throw new OutOfDomain("bessely and besselk are singular at zero");
        }
        if (z.isZero() && !nu.isExact() && Hypergeometric.mayBeNatural(r, nu.negate())) {
            throw new Undecided("a Bessel function at zero has a value only if its negative order is an integer");
        }
        Ball[] row = new Ball[2 * order + 1];
        Arrays.setAll(row, j -> value(r, r.add(nu, j - order), z));
        Ball[] series = Taylor.of(order, row[order]);
        for (int k = 1; k <= order; k++) {
            for (int j = 0; j <= 2 * (order - k); j++) {
                row[j] = r.divide(r.add(row[j], this == I ? row[j + 2] : row[j + 2].negate()), 2L * k);
            }
            series[k] = row[order - k];
        }
        return series;
    }

    private Ball value(Balls r, Ball nu, Ball z) {
        return switch (this) {
            case J, I -> firstKind(r, nu, z);
            case Y -> secondKind(r, nu, z).realIf(nu.isReal() && z.isPositive());
            case K -> macdonald(r, nu, z).realIf((nu.isReal() || nu.isImaginary()) && z.isPositive());
        };
    }

    private Ball firstKind(Balls r, Ball nu, Ball z) {
        if (nu.isInteger() && nu.approximate() < 0) {
            Ball value = firstKind(r, nu.negate(), z);
            return this == I || nu.shift(-1).isInteger() ? value : value.negate();
        }
        Ball x = Confluent.square(r, z).shift(-2);
        return r.multiply(
                ElementaryFunctions.pow(r, z.shift(-1), nu),
                Confluent.limit(r, r.add(nu, 1), this == I ? x : x.negate()));
    }

    /** Y = s J - (2/pi) exp(-s pi nu/2) K(-s z), where s is i in the upper half plane and -i in the lower (DLMF 10.27.8). */
    private static Ball secondKind(Balls r, Ball nu, Ball z) {
        Ball s = z.imaginaryPart().midpoint().negate().isPositive() ? Ball.I.negate() : Ball.I;
        Ball pi = ElementaryFunctions.pi(r);
        Ball phase = ElementaryFunctions.exp(r, r.multiply(s, pi, nu).shift(-1).negate());
        Ball k = macdonald(r, nu, s.equals(Ball.I) ? z.timesI().negate() : z.timesI());
        return r.subtract(
                r.multiply(s, J.firstKind(r, nu, z)),
                r.divide(r.multiply(phase, k), pi).shift(1));
    }

    /** Returns K by its asymptotic series, or null if z is too small for that. */
    static @Nullable Ball farOut(Balls r, Ball nu, Ball z) {
        Ball a = r.add(nu, Ball.HALF);
        Ball u = Confluent.scaledU(r, a, a.shift(1), z.shift(1));
        if (u == null) {
            return null;
        }
        Ball front = r.divide(
                ElementaryFunctions.sqrt(r, ElementaryFunctions.pi(r).shift(-1)), ElementaryFunctions.sqrt(r, z));
        return r.multiply(front, ElementaryFunctions.exp(r, z.negate()), u);
    }

    private static Ball macdonald(Balls ring, Ball nu, Ball z) {
        Ball far = farOut(ring, nu, z);
        if (far != null) {
            return far;
        }
        Balls r = Confluent.guarded(ring, z.upper().toDouble() + Math.max(0, z.approximate()));
        Ball log = ElementaryFunctions.log(r, z.shift(-1));
        long n = Math.round(nu.approximate());
        Ball offset = r.subtract(nu, Ball.of(n));
        // The quotient keeps the offset's own accuracy, and the limit errs by the offset's size.
        double lost = -offset.upper().log2();
        if (offset.excludesZero() && Math.min(offset.accuracy(), z.accuracy()) - lost > lost && lost < r.bits()) {
            Balls wide = Confluent.guarded(r, lost / Confluent.BITS_PER_E);
            return quotient(
                    wide,
                    nu,
                    ElementaryFunctions.log(wide, z.shift(-1)),
                    wide.square(z).shift(-2));
        } else if (lost < 8) {
            return quotient(r, nu, log, r.square(z).shift(-2));
        }
        return nearInteger(r, Math.abs(n), offset.upper(), log);
    }

    /** K = (pi/2) (I(-nu) - I(nu))/sin(pi nu), given log(z/2) and z^2/4. */
    private static Ball quotient(Balls r, Ball nu, Ball log, Ball x) {
        Ball exponent = r.multiply(nu, log);
        Ball minus =
                r.multiply(ElementaryFunctions.exp(r, exponent.negate()), Confluent.limit(r, r.add(nu.negate(), 1), x));
        Ball plus = r.multiply(ElementaryFunctions.exp(r, exponent), Confluent.limit(r, r.add(nu, 1), x));
        return r.divide(
                r.multiply(ElementaryFunctions.pi(r), r.subtract(minus, plus)),
                ElementaryFunctions.sinPi(r, nu).shift(1));
    }

    /**
     * K is even in nu, and entire in nu and L = log(z/2). It is taken at one exact point just beside the integer, and
     * Cauchy's estimate covers the distance from there.
     */
    private static Ball nearInteger(Balls r, long n, Mag offset, Ball log) {
        Mag nudge = Mag.powerOfTwo(-r.bits());
        Balls rough = new Balls(32);
        Mag logReach =
                Mag.of(1 / (2 + n + ElementaryFunctions.exp(rough, log).upper().toDouble()));
        Mag orderReach = Mag.of(1 / (3 + log.upper().toDouble()));
        if (n > 10_000
                || !log.radius().shift(2).atMost(logReach)
                || !offset.plus(nudge).shift(2).atMost(orderReach)) {
            throw new Undecided("the order of a Bessel function is too large, or too wide near an integer");
        }
        // Let |nu - n| = orderReach, |L - midpoint| <= logReach, and l <= |z/2| <= u. As |1/gamma(m + 1 + nu - n)| is
        // at
        // most 2 (2m + 1)/m! for m >= 0 and 2 |m|! below, either I is at most 2e exp(2u) (2u + 1 + n!/l^n). And
        // |sin(pi nu)| >= 2 orderReach. The maximum principle carries the bound inside.
        Ball disc = log.midpoint().realPart().widen(logReach, true);
        Mag twice = ElementaryFunctions.exp(rough, disc).upper().shift(1);
        Mag pole = Ball.of(BigIntegerMath.factorial((int) n))
                .upper()
                .times(ElementaryFunctions.exp(rough, disc.negate()).upper().pow(n));
        Mag bound = twice.exp().times(twice.plus(Mag.ONE).plus(pole)).times(9).over(orderReach);
        Mag distance = offset.plus(nudge).over(orderReach).plus(log.radius().over(logReach));
        Balls wide = r.plus(r.bits() + 32);
        Ball point = log.midpoint();
        Ball value = quotient(wide, wide.add(Ball.of(nudge), n), point, ElementaryFunctions.exp(wide, point.shift(1)));
        return r.round(value.widen(bound.times(distance).shift(1), false));
    }
}
