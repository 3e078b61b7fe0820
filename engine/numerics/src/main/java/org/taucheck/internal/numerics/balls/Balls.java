package org.taucheck.internal.numerics.balls;

import com.google.common.base.Preconditions;
import java.math.BigInteger;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.CommutativeRing;

/**
 * The arithmetic of balls at one precision. A result holds the true value for every choice of points in the arguments.
 * Arguments may have any precision, and only the result is rounded. The ring is immutable and costs nothing to make.
 *
 * @param bits the most bits in the midpoint of a result
 */
public record Balls(int bits) implements CommutativeRing<Ball> {
    public Balls {
        Preconditions.checkArgument(bits >= 16, "too few bits");
    }

    /**
     * Returns the ring with at least so many more bits.
     *
     * @throws Undecided if they are too many to work with
     */
    public Balls plus(double more) {
        if (more > 100_000) {
            throw new Undecided("a value needs too many digits");
        }
        return new Balls(bits + (int) Math.ceil(Math.max(0, more)));
    }

    @Override
    public Ball of(BigInteger integer) {
        return round(Ball.of(integer));
    }

    /** Returns a fraction. */
    public Ball of(long numerator, long denominator) {
        return divide(Ball.of(numerator), denominator);
    }

    @Override
    public Ball zero() {
        return Ball.ZERO;
    }

    @Override
    public Ball one() {
        return Ball.ONE;
    }

    /** Returns the ball at this precision. */
    public Ball round(Ball a) {
        return a.length() <= bits
                ? a
                : Ball.rounded(a.re, a.im, a.exponent, a.radius(), a.isReal(), a.isImaginary(), bits);
    }

    @Override
    public Ball add(Ball a, Ball b) {
        boolean real = a.isReal() && b.isReal();
        boolean imaginary = a.isImaginary() && b.isImaginary();
        if (isBelowLastPlace(b, a)) {
            return Ball.rounded(a.re, a.im, a.exponent, a.radius().plus(b.upper()), real, imaginary, bits);
        } else if (isBelowLastPlace(a, b)) {
            return Ball.rounded(b.re, b.im, b.exponent, b.radius().plus(a.upper()), real, imaginary, bits);
        }
        long exponent = Math.min(a.exponent, b.exponent);
        int left = (int) (a.exponent - exponent);
        int right = (int) (b.exponent - exponent);
        BigInteger re = a.re.shiftLeft(left).add(b.re.shiftLeft(right));
        BigInteger im = real ? BigInteger.ZERO : a.im.shiftLeft(left).add(b.im.shiftLeft(right));
        return Ball.rounded(re, im, exponent, a.radius().plus(b.radius()), real, imaginary, bits);
    }

    private boolean isBelowLastPlace(Ball small, Ball large) {
        return small.isCentredOnZero()
                || (!large.isCentredOnZero()
                        && small.exponent + small.length() < large.exponent + large.length() - bits - 4);
    }

    public Ball add(Ball a, long b) {
        return add(a, Ball.of(b));
    }

    @Override
    public Ball negate(Ball a) {
        return a.negate();
    }

    @Override
    public Ball multiply(Ball a, Ball b) {
        Mag radius = a.isExact() ? Mag.ZERO : a.radius().times(b.upper());
        radius = b.isExact() ? radius : radius.plus(b.radius().times(a.size()));
        BigInteger re = a.re.multiply(b.re);
        BigInteger im = BigInteger.ZERO;
        if (!a.isReal() || !b.isReal()) {
            re = re.subtract(a.im.multiply(b.im));
            im = a.re.multiply(b.im).add(a.im.multiply(b.re));
        }
        return Ball.rounded(re, im, a.exponent + b.exponent, radius, onOneAxis(a, b), onBothAxes(a, b), bits);
    }

    private static boolean onOneAxis(Ball a, Ball b) {
        return (a.isReal() && b.isReal()) || (a.isImaginary() && b.isImaginary());
    }

    private static boolean onBothAxes(Ball a, Ball b) {
        return (a.isReal() && b.isImaginary()) || (a.isImaginary() && b.isReal());
    }

    public Ball multiply(Ball a, long b) {
        return multiply(a, Ball.of(b));
    }

    public Ball multiply(Ball a, Ball b, Ball c) {
        return multiply(multiply(a, b), c);
    }

    public Ball square(Ball a) {
        return multiply(a, a);
    }

    /** As {@link #divide(Ball, Ball)}. */
    @Override
    public Ball inverse(Ball a) {
        return divide(Ball.ONE, a);
    }

    /**
     * Returns {@code a / b}.
     *
     * @throws ZeroDivisor if {@code b} is exactly 0
     * @throws Undecided if it may be 0
     */
    @Override
    public Ball divide(Ball a, Ball b) {
        if (b.isZero()) {
            throw ZeroDivisor.of();
        }
        // (a + s)/(b + t) - a/b = (s - t a/b)/(b + t).
        Mag lower = b.lower();
        Mag moved = b.isExact()
                ? Mag.ZERO
                : b.radius().times(a.size()).over(b.size()).times(1 + 0x1p-45);
        Mag radius = a.radius().plus(moved).over(lower);
        BigInteger re = a.re;
        BigInteger im = a.im;
        BigInteger divisor = b.re;
        if (!b.isReal()) {
            re = a.re.multiply(b.re).add(a.im.multiply(b.im));
            im = a.im.multiply(b.re).subtract(a.re.multiply(b.im));
            divisor = b.re.multiply(b.re).add(b.im.multiply(b.im));
        }
        int shift = Math.max(0, bits + 2 + divisor.bitLength() - Math.max(re.bitLength(), im.bitLength()));
        long exponent = a.exponent - b.exponent - shift;
        BigInteger[] x = quotient(re, shift, divisor);
        BigInteger[] y = quotient(im, shift, divisor);
        if (x[1].signum() != 0 || y[1].signum() != 0) {
            radius = radius.plus(Mag.powerOfTwo(exponent + 1));
        }
        return Ball.rounded(x[0], y[0], exponent, radius, onOneAxis(a, b), onBothAxes(a, b), bits);
    }

    private static BigInteger[] quotient(BigInteger n, int shift, BigInteger divisor) {
        return n.signum() == 0 ? new BigInteger[] {n, n} : n.shiftLeft(shift).divideAndRemainder(divisor);
    }

    public Ball divide(Ball a, long b) {
        return divide(a, Ball.of(b));
    }

    @Override
    public boolean isZero(Ball a) {
        return a.isZero();
    }

    @Override
    public boolean isUnit(Ball a) {
        return a.excludesZero();
    }

    /** Whether two balls may hold the same number. */
    public boolean overlap(Ball a, Ball b) {
        return !subtract(a, b).excludesZero();
    }

    /** Returns a ball that holds both. */
    public Ball union(Ball a, Ball b) {
        Ball centre = add(a.midpoint(), b.midpoint()).shift(-1).midpoint();
        Mag reach = subtract(a, centre).upper().max(subtract(b, centre).upper());
        return centre.widen(reach, a.isReal() && b.isReal());
    }

    /**
     * Returns the sign of a real number.
     *
     * @throws OutOfDomain if it is certainly not real
     * @throws Undecided if it may not be real, or may or may not be 0
     */
    public int sign(Ball a) {
        if (!requireReal(a).isZero() && !a.excludesZero()) {
            throw new Undecided("a sign cannot be told");
        }
        return a.re.signum();
    }

    /** Returns the size of a real number, and refuses any other as {@link #sign} does. */
    public Ball abs(Ball a) {
        return requireReal(a).re.signum() < 0 ? a.negate() : a;
    }

    /** Returns the greater of two real numbers, even at a tie, and refuses any others as {@link #sign} does. */
    public Ball max(Ball a, Ball b) {
        Ball difference = subtract(requireReal(a), requireReal(b));
        if (difference.isZero() || difference.excludesZero()) {
            return difference.re.signum() < 0 ? b : a;
        }
        return union(a, b);
    }

    /** As {@link #max}, for the lesser. */
    public Ball min(Ball a, Ball b) {
        return max(a.negate(), b.negate()).negate();
    }

    /** Returns a real number as it is, and refuses any other as {@link #sign} does. */
    public Ball requireReal(Ball a) {
        if (a.isReal()) {
            return a;
        }
        throw a.imaginaryPart().excludesZero()
                ? new OutOfDomain("a value that must be real is not")
                : new Undecided("a value that must be real may not be");
    }
}
