package org.taucheck.internal.numerics.balls;

import org.taucheck.internal.algebra.work.Deadline;

/** The principal logarithm: a guess in doubles, corrected by the series of artanh. */
final class Logarithm {
    private Logarithm() {}

    static Ball of(Balls ring, Ball z) {
        if (z.isZero()) {
            throw new OutOfDomain("the logarithm of zero is infinite");
        } else if (!z.excludesZero() || z.straddlesNegativeAxis()) {
            throw new Undecided("the argument of a logarithm is too near zero or the negative axis");
        } else if (z.isReal() && !z.isPositive()) {
            return ring.add(of(ring, z.negate()), ElementaryFunctions.pi(ring).timesI());
        }
        Balls r = ring.plus(30);
        Ball point = z.midpoint();
        Ball guess = r.add(point, -1).size().exponent < -16 ? Ball.ZERO : guess(r, point);
        // The correction is small, so the sum is the logarithm on the guess's branch.
        Ball rest = guess.isZero() ? point : r.multiply(point, Exponential.of(r, guess.negate()));
        Ball correction = artanh(r, r.divide(r.add(rest, -1), r.add(rest, 1))).shift(1);
        // The ball is convex and misses the cut, and the derivative on it is 1/z.
        return ring.add(guess, correction).widen(z.radius().over(z.lower()), z.isReal());
    }

    private static Ball guess(Balls r, Ball point) {
        Ball modulus = Ball.ofDouble(point.size().log2() * Math.log(2));
        return r.add(modulus, Ball.ofDouble(angle(point)).timesI()).midpoint();
    }

    /** Returns roughly the argument of the midpoint, on the right side of the cut however near that is. */
    static double angle(Ball z) {
        Ball unit = z.midpoint().shift(-z.size().exponent);
        double angle = Math.atan2(Math.abs(unit.imaginaryPart().approximate()), unit.approximate());
        return z.im.signum() < 0 ? -angle : angle;
    }

    /** Returns artanh x for |x| at most 1/2. */
    static Ball artanh(Balls r, Ball x) {
        if (!x.upper().atMost(Mag.of(0.5))) {
            throw new Undecided("the argument of a logarithm is too large or too small");
        }
        Ball square = r.square(x);
        Mag goal = x.upper().shift(-r.bits());
        Ball sum = Ball.ONE;
        Ball power = square;
        for (int k = 3;
                !power.upper().times(x.upper()).atMost(goal.max(Mag.powerOfTwo(-Mag.MAX_EXPONENT / 2)));
                k += 2) {
            Deadline.check();
            sum = r.add(sum, r.divide(power, k));
            power = r.multiply(power, square);
        }
        // The rest is at most |power|/3 times 1 + 1/4 + 1/16 + ...
        return r.multiply(x, sum.widen(power.upper(), square.isReal()));
    }
}
