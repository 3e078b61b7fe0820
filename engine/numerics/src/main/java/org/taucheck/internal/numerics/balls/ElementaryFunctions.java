package org.taucheck.internal.numerics.balls;

import java.math.BigInteger;
import org.taucheck.internal.algebra.faults.ZeroDivisor;

/**
 * Elementary functions on their principal branches. On a cut each takes mpmath's value, which needs an argument that is
 * exactly on its axis; a ball that merely straddles the cut is {@link Undecided}.
 */
public final class ElementaryFunctions {
    /** By blocks of 256 bits, so that a value does not depend on what was asked before. */
    private static final RecentValues<Integer, Ball> PI =
            new RecentValues<>(64, blocks -> machin(new Balls(256 * blocks + 32)));

    private ElementaryFunctions() {}

    public static Ball pi(Balls r) {
        return r.round(PI.get(r.bits() / 256 + 1));
    }

    private static Ball machin(Balls r) {
        Ball fifth = Logarithm.artanh(r, r.of(1, 5).timesI());
        return r.subtract(
                        fifth.shift(4),
                        Logarithm.artanh(r, r.of(1, 239).timesI()).shift(2))
                .imaginaryPart();
    }

    public static Ball exp(Balls r, Ball z) {
        return Exponential.of(r, z);
    }

    /**
     * Returns the logarithm.
     *
     * @throws OutOfDomain at 0
     */
    public static Ball log(Balls r, Ball z) {
        return Logarithm.of(r, z);
    }

    public static Ball sqrt(Balls ring, Ball z) {
        if (!z.excludesZero()) {
            return Ball.ZERO.widen(z.upper().sqrt(), false);
        } else if (z.straddlesNegativeAxis()) {
            throw new Undecided("the argument of a root is too near the negative axis");
        } else if (z.isReal() && !z.isPositive()) {
            return sqrt(ring, z.negate()).timesI();
        }
        Balls r = ring.plus(8);
        Ball root = newton(r, z.midpoint());
        // The true root s is within a right angle of this one, so |s + root| >= |root|; and s - root is
        // (z - root^2)/(s + root). The first bound on that gives a better one on s + root.
        Mag residual = r.subtract(z, r.plus(r.bits()).square(root)).upper();
        Mag lower = root.lower();
        Mag sum = lower.max(lower.shift(1).minusDown(residual.over(lower)));
        return ring.round(root.widen(residual.over(sum), z.isReal()));
    }

    private static Ball newton(Balls r, Ball z) {
        long half = z.size().exponent >> 1;
        Ball unit = z.shift(-2 * half);
        double modulus = Math.sqrt(z.isReal() ? unit.approximate() : unit.size().toDouble());
        double angle = z.isReal() ? 0 : Logarithm.angle(z) / 2;
        Ball root = r.add(
                Ball.ofDouble(modulus * Math.cos(angle)),
                Ball.ofDouble(modulus * Math.sin(angle)).timesI());
        root = root.midpoint().shift(half);
        for (int right = 44; right < r.bits(); right *= 2) {
            Balls step = new Balls(Math.min(r.bits(), 2 * right + 8));
            root = step.add(root, step.divide(z, root)).midpoint().shift(-1);
        }
        return root;
    }

    /**
     * Returns exp(w log z). Any z to the power 0 is 1, and 0 to a power with a positive real part is 0.
     *
     * @throws ZeroDivisor if z is 0 and the real part of w is negative
     */
    public static Ball pow(Balls ring, Ball z, Ball w) {
        double size = Math.max(0, w.upper().log2());
        if (w.shift(1).isInteger() && size < 64) {
            Balls r = ring.plus(size + 4);
            BigInteger twice = w.re.shiftLeft((int) w.exponent + 1);
            return ring.round(w.isInteger() ? r.pow(z, twice.shiftRight(1)) : r.pow(sqrt(r, z), twice));
        } else if (z.isZero() && w.realPart().excludesZero()) {
            return w.realPart().isPositive() ? z : ring.inverse(z);
        } else if (z.isZero() && !(w.isImaginary() && w.excludesZero())) {
            throw new Undecided("the sign of a power of zero cannot be told");
        } else if (!z.excludesZero() && w.isPositive()) {
            return Ball.ZERO.widen(pow(ring, Ball.of(z.upper()), w).upper(), false);
        }
        Balls r = ring.plus(size + Mag.of(2 + Math.abs(z.upper().log2())).log2() + 4);
        return exp(ring, r.multiply(w, log(r, z)));
    }

    public static Ball sinh(Balls ring, Ball z) {
        double small = -z.upper().log2();
        if (2 * small > ring.bits()) {
            // sinh z = z (1 + z^2/6 + ...).
            return ring.multiply(z, Ball.ONE.widen(z.upper().pow(2), z.isReal() || z.isImaginary()));
        }
        Balls r = ring.plus(Math.max(0, small) + 4);
        Ball e = exp(r, z);
        return ring.round(
                z.isImaginary()
                        ? e.imaginaryPart().timesI()
                        : r.subtract(e, reciprocal(r, e, z)).shift(-1));
    }

    public static Ball cosh(Balls ring, Ball z) {
        Ball e = exp(ring, z);
        return z.isImaginary()
                ? e.realPart()
                : ring.add(e, reciprocal(ring, e, z)).shift(-1);
    }

    private static Ball reciprocal(Balls r, Ball e, Ball z) {
        return e.accuracy() > 8 ? r.inverse(e) : exp(r, z.negate());
    }

    public static Ball sin(Balls r, Ball z) {
        return sinh(r, z.timesI()).timesI().negate();
    }

    public static Ball cos(Balls r, Ball z) {
        return cosh(r, z.timesI());
    }

    /** Returns sin(pi z), which is exactly 0 at an integer and accurate near one. */
    public static Ball sinPi(Balls r, Ball z) {
        long nearest = Math.round(z.approximate());
        Ball sine = sin(r, r.multiply(pi(r), r.subtract(z, Ball.of(nearest))));
        return nearest % 2 == 0 ? sine : sine.negate();
    }

    /**
     * Returns (i/2) (log(1 - iz) - log(1 + iz)).
     *
     * @throws OutOfDomain at i and -i
     */
    public static Ball arctan(Balls ring, Ball z) {
        Balls r = ring.plus(16);
        Ball iz = z.timesI();
        if (z.upper().exponent < -8) {
            return ring.round(Logarithm.artanh(r, iz).timesI().negate());
        } else if (z.isReal()) {
            // The derivative is at most 1/(1 + x^2).
            Mag lower = z.lower().max(Mag.ONE);
            Ball angle = log(r, r.add(iz.midpoint(), 1).midpoint()).imaginaryPart();
            return ring.round(angle.widen(z.radius().over(lower).over(lower).plus(Mag.powerOfTwo(2 - r.bits())), true));
        }
        return ring.subtract(log(r, r.add(iz.negate(), 1)), log(r, r.add(iz, 1)))
                .timesI()
                .shift(-1);
    }
}
