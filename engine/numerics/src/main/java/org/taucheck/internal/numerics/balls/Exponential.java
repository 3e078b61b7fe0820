package org.taucheck.internal.numerics.balls;

import java.math.BigInteger;
import org.taucheck.internal.algebra.work.Deadline;

/** The exponential, by Taylor's series at a small argument and repeated squaring. */
final class Exponential {
    private static final double FAR = 0x1p45;

    private Exponential() {}

    static Ball of(Balls ring, Ball z) {
        if (z.isZero()) {
            return Ball.ONE;
        }
        if (z.approximate() < -FAR && z.realPart().accuracy() > 2) {
            // The real part is below -FAR/2, and e^-x < 2^-x.
            return Ball.ZERO.widen(Mag.powerOfTwo((long) (-FAR / 2)), z.isReal());
        } else if (z.approximate() > FAR || z.size().exponent > 4096 + ring.bits()) {
            throw new Undecided("the argument of an exponential is too large");
        } else if (z.isImaginary() && !z.radius().atMost(Mag.ONE)) {
            return Ball.ZERO.widen(Mag.ONE, false);
        }
        Ball value = atPoint(ring, z.midpoint());
        // exp(m + t) - exp(m) = exp(m) (exp(t) - 1).
        return ring.round(value.widen(value.upper().times(z.radius().expm1()), z.isReal()));
    }

    private static Ball atPoint(Balls ring, Ball z) {
        int halvings = (int) Math.max(0, z.size().exponent + (long) (0.8 * Math.sqrt(ring.bits())));
        Balls r = ring.plus(halvings + 10);
        Ball x = r.round(z.shift(-halvings));
        Mag size = x.upper();
        Mag goal = Mag.powerOfTwo(-r.bits());
        int degree = 0;
        Mag omitted = size;
        while (!omitted.atMost(goal)) {
            degree++;
            omitted = omitted.times(size).times(1.0 / (degree + 1));
        }
        // Horner's rule on degree! times the series, whose coefficients are integers.
        Ball sum = Ball.ONE;
        BigInteger coefficient = BigInteger.ONE;
        for (int k = degree; k > 0; k--) {
            coefficient = coefficient.multiply(BigInteger.valueOf(k));
            sum = r.add(r.multiply(sum, x), Ball.of(coefficient));
        }
        // |x| < 1/2, so each omitted term is less than half the last.
        Ball value = r.divide(sum, Ball.of(coefficient)).widen(omitted.shift(1), z.isReal());
        for (int k = 0; k < halvings; k++) {
            Deadline.check();
            value = r.square(value);
        }
        return value;
    }
}
