package org.taucheck.internal.numerics.special;

import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.ElementaryFunctions;
import org.taucheck.internal.numerics.balls.Mag;

/**
 * Weierstrass's functions, from their series near 0 and the duplication formulae. A point is held as four entire
 * functions of z, g2 and g3, so that no period, root or division is needed, and degenerate curves are no special case.
 *
 * @param sigma sigma
 * @param slope sigma'
 * @param x sigma^2 wp
 * @param y sigma^3 wp'
 */
record Weierstrass(Ball sigma, Ball slope, Ball x, Ball y) {
    static Weierstrass at(Balls ring, Ball z, Ball g2, Ball g3) {
        // |c(k)| <= scale^k for k = 2 and 3, and so for all k: c(k) is less than the mean of some c(j) c(k - j).
        double logScale = Math.max((g2.upper().log2() - 4) / 2, (g3.upper().log2() - 4) / 3);
        Mag scale = Mag.powerOfTwo((long) Math.ceil(logScale));
        int gain = (int) Math.sqrt(ring.bits());
        long halvings =
                (long) Math.max(0, Math.ceil((scale.times(z.upper().pow(2)).log2() + gain) / 2));
        Balls r = ring.plus(4.0 * halvings);
        Ball small = z.shift(-halvings);
        Weierstrass point = nearZero(r, small, g2, g3, scale.times(small.upper().pow(2)));
        for (long k = 0; k < halvings; k++) {
            Deadline.check();
            point = point.doubled(r, g2);
        }
        return point;
    }

    /** Returns the c(k) of z^2 wp(z) = 1 + sum of c(k) z^(2k). */
    private static Ball[] laurent(Balls r, Ball g2, Ball g3, int last) {
        Ball[] c = Taylor.of(last, Ball.ZERO, Ball.ZERO, r.divide(g2, 20), r.divide(g3, 28));
        for (int k = 4; k <= last; k++) {
            Ball sum = k % 2 == 0 ? r.square(c[k / 2]) : Ball.ZERO;
            for (int j = 2; 2 * j < k; j++) {
                sum = r.add(sum, r.multiply(c[j], c[k - j]).shift(1));
            }
            c[k] = r.divide(r.multiply(sum, 3), (2L * k + 1) * (k - 3));
        }
        return c;
    }

    /** Term k of the series is at most ratio^k, and the ratio is less than 1/8. */
    private static Weierstrass nearZero(Balls r, Ball z, Ball g2, Ball g3, Mag ratio) {
        int last = (int) Math.ceil(r.bits() / -ratio.log2());
        Ball square = r.square(z);
        Ball[] terms = laurent(r, r.multiply(g2, square, square), r.multiply(g3, r.pow(square, 3)), last);
        // No weight below exceeds 2k, so from one omitted term to the next the bound falls by more than half.
        Mag rest = g2.isZero() && g3.isZero() ? Mag.ZERO : ratio.pow(last + 1).times(4.0 * (last + 1));
        Ball error = Ball.ZERO.widen(rest, square.isReal() && g2.isReal() && g3.isReal());
        Ball p = r.add(error, 1);
        Ball dp = r.add(error, -2);
        Ball zeta = p;
        Ball log = error;
        for (int k = 2; k <= last; k++) {
            Ball integrated = r.divide(terms[k], 1 - 2L * k);
            p = r.add(p, terms[k]);
            dp = r.add(dp, r.multiply(terms[k], 2L * k - 2));
            zeta = r.add(zeta, integrated);
            log = r.add(log, r.divide(integrated, 2L * k));
        }
        Ball e = ElementaryFunctions.exp(r, log);
        return new Weierstrass(
                r.multiply(z, e), r.multiply(zeta, e), r.multiply(p, e, e), r.multiply(dp, r.square(e), e));
    }

    /** sigma(2z) = -wp' sigma^4, and the tangent to the curve has slope wp''/wp'. */
    private Weierstrass doubled(Balls r, Ball g2) {
        Ball half = r.subtract(
                r.multiply(r.square(x), 3),
                r.multiply(g2, r.square(r.square(sigma))).shift(-2));
        Ball ySquare = r.square(y);
        Ball old = r.multiply(x, ySquare);
        Ball newX = r.subtract(r.square(half), old.shift(1));
        Ball newY =
                r.add(r.square(ySquare), r.multiply(half, r.subtract(newX, old)).shift(1));
        return new Weierstrass(
                r.multiply(y, sigma).negate(),
                r.add(r.multiply(slope, y).shift(1), half).negate(),
                newX,
                newY);
    }

    /** Uses wp'' = 6 wp^2 - g2/2. */
    Ball[] wp(Balls r, Ball g2, int order) {
        Ball[] p = Taylor.of(order, r.divide(x, r.square(sigma)), r.divide(y, r.pow(sigma, 3)));
        for (int k = 0; k + 2 <= order; k++) {
            Ball second = r.multiply(Taylor.product(r, p, p, k), 6);
            p[k + 2] = r.divide(k == 0 ? r.subtract(second, g2.shift(-1)) : second, (k + 1L) * (k + 2));
        }
        return p;
    }

    Ball[] zeta(Balls r, Ball g2, int order) {
        return Taylor.integral(r, order, r.divide(slope, sigma), () -> Taylor.map(wp(r, g2, order), Ball::negate));
    }

    Ball[] sigma(Balls r, Ball g2, Ball g3, int order) {
        if (order < 2) {
            return Taylor.of(order, sigma, slope);
        } else if (!sigma.isZero()) {
            return Taylor.growth(r, order, sigma, zeta(r, g2, order));
        }
        // Only z = 0 gives an exact 0.
        Ball[] c = laurent(r, g2, g3, order / 2);
        Ball[] log = Taylor.of(order);
        for (int k = 2; 2 * k <= order; k++) {
            log[2 * k] = r.divide(c[k], 2L * k * (1 - 2L * k));
        }
        return Taylor.timesLinear(r, Taylor.exp(r, log), Ball.ZERO);
    }
}
