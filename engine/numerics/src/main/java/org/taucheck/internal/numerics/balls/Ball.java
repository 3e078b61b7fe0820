package org.taucheck.internal.numerics.balls;

import java.math.BigInteger;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A complex number that is known to lie in a disc. The ball also knows whether the number is exactly real or exactly
 * imaginary; it is then an interval of that axis. What needs no rounding is here, and the rest is in {@link Balls}.
 */
public final class Ball {
    public static final Ball ZERO = new Ball(BigInteger.ZERO, BigInteger.ZERO, 0, Mag.ZERO, true, true);
    private static final Ball[] SMALL =
            IntStream.range(0, 1024).mapToObj(n -> of(BigInteger.valueOf(n))).toArray(Ball[]::new);
    public static final Ball ONE = of(1);
    public static final Ball HALF = ONE.shift(-1);
    public static final Ball I = ONE.timesI();

    /** The midpoint is (re + i im) * 2^exponent. In an exact ball, re and im are not both even. */
    final BigInteger re;

    final BigInteger im;
    final long exponent;
    private final Mag radius;
    private final boolean real;
    private final boolean imaginary;

    /** An upper bound on the midpoint's size, within a factor 1 + 2^-46. A race only computes it twice. */
    private @Nullable Mag size;

    private Ball(BigInteger re, BigInteger im, long exponent, Mag radius, boolean real, boolean imaginary) {
        this.re = re;
        this.im = im;
        this.exponent = exponent;
        this.radius = radius;
        this.real = real;
        this.imaginary = imaginary;
    }

    /** Returns a ball with at most so many bits in its midpoint; the radius takes what is cut off. */
    static Ball rounded(
            BigInteger re, BigInteger im, long exponent, Mag radius, boolean real, boolean imaginary, int bits) {
        if (re.signum() == 0 && im.signum() == 0) {
            return radius.isZero() ? ZERO : new Ball(re, im, 0, radius, real, imaginary);
        }
        int length = Math.max(re.bitLength(), im.bitLength());
        if (exponent + length > Mag.MAX_EXPONENT) {
            throw new Undecided("a value is too large");
        } else if (exponent < -Mag.MAX_EXPONENT / 2) {
            Mag all = radius.plus(Mag.powerOfTwo(exponent + length + 1));
            return new Ball(BigInteger.ZERO, BigInteger.ZERO, 0, all, real, imaginary);
        }
        int cut = length - bits;
        if (radius.isZero()) {
            int zeros = Math.min(trailingZeros(re), trailingZeros(im));
            if (zeros >= cut) {
                return new Ball(
                        re.shiftRight(zeros),
                        im.shiftRight(zeros),
                        exponent + zeros,
                        radius,
                        im.signum() == 0,
                        re.signum() == 0);
            }
        } else if (cut <= 0) {
            return new Ball(re, im, exponent, radius, real, imaginary);
        }
        // Each part moves by less than one unit of the last place that is kept.
        Mag wider = radius.plus(Mag.powerOfTwo(exponent + cut + (real ? 0 : 1)));
        return new Ball(re.shiftRight(cut), im.shiftRight(cut), exponent + cut, wider, real, imaginary);
    }

    private static int trailingZeros(BigInteger n) {
        return n.signum() == 0 ? Integer.MAX_VALUE : n.getLowestSetBit();
    }

    private static Ball unrounded(
            BigInteger re, BigInteger im, long exponent, Mag radius, boolean real, boolean imaginary) {
        return rounded(re, im, exponent, radius, real, imaginary, Integer.MAX_VALUE);
    }

    /** Returns an integer, exactly. */
    public static Ball of(long integer) {
        return integer >= 0 && integer < SMALL.length ? SMALL[(int) integer] : of(BigInteger.valueOf(integer));
    }

    /** Returns an integer, exactly. */
    public static Ball of(BigInteger integer) {
        return unrounded(integer, BigInteger.ZERO, 0, Mag.ZERO, true, false);
    }

    /** Returns a finite double, exactly. */
    public static Ball ofDouble(double x) {
        int scale = Math.getExponent(x) - 52;
        return of((long) Math.scalb(x, -scale)).shift(scale);
    }

    /** Returns a bound as an exact number. */
    public static Ball of(Mag size) {
        return size.isZero() ? ZERO : ofDouble(size.mantissa).shift(size.exponent);
    }

    /** Whether the radius is 0. */
    public boolean isExact() {
        return radius.isZero();
    }

    /** Whether the number is known to be 0. */
    public boolean isZero() {
        return isExact() && isCentredOnZero();
    }

    /** Whether the number is known to be real. */
    public boolean isReal() {
        return real;
    }

    /** Whether the real part is known to be 0. */
    public boolean isImaginary() {
        return imaginary;
    }

    /** Whether the number is known to be an integer. */
    public boolean isInteger() {
        return isExact() && real && exponent >= 0;
    }

    /** Whether the number is known to be real and above 0. */
    public boolean isPositive() {
        return real && re.signum() > 0 && excludesZero();
    }

    /** Whether the number is known not to be 0. */
    public boolean excludesZero() {
        return !lower().isZero();
    }

    /** Whether the ball may hold both a point of the negative axis, or 0, and a point below that axis. */
    public boolean straddlesNegativeAxis() {
        return !real && (!excludesZero() || (re.signum() < 0 && !imaginaryPart().excludesZero()));
    }

    boolean isCentredOnZero() {
        return re.signum() == 0 && im.signum() == 0;
    }

    public Mag radius() {
        return radius;
    }

    /** Returns an upper bound on the size of the number. */
    public Mag upper() {
        return size().plus(radius);
    }

    /** Returns a lower bound on the size of the number. */
    public Mag lower() {
        Mag above = size();
        return Mag.down(above.mantissa * (1 - 0x1p-46), above.exponent).minusDown(radius);
    }

    /** Returns roughly how many leading bits are right: 0 or less if none is, and a huge number if all are. */
    public double accuracy() {
        return isExact() ? Integer.MAX_VALUE : size().log2() - radius.log2();
    }

    Mag size() {
        Mag known = size;
        if (known == null) {
            int cut = Math.max(0, length() - 62);
            double x = (double) re.shiftRight(cut).longValue();
            double y = (double) im.shiftRight(cut).longValue();
            known = Mag.up(y == 0 ? Math.abs(x) : Math.sqrt(x * x + y * y), exponent + cut);
            size = known;
        }
        return known;
    }

    int length() {
        return Math.max(re.bitLength(), im.bitLength());
    }

    /** Returns the midpoint's real part as a double, which may be infinite. It serves to choose a method. */
    public double approximate() {
        int cut = Math.max(0, re.bitLength() - 62);
        return Math.scalb(
                (double) re.shiftRight(cut).longValue(), (int) Math.max(-4000, Math.min(4000, exponent + cut)));
    }

    public Ball midpoint() {
        return isExact() ? this : unrounded(re, im, exponent, Mag.ZERO, real, imaginary);
    }

    public Ball realPart() {
        return real ? this : imaginary ? ZERO : unrounded(re, BigInteger.ZERO, exponent, radius, true, false);
    }

    public Ball imaginaryPart() {
        return real ? ZERO : unrounded(im, BigInteger.ZERO, exponent, radius, true, false);
    }

    /** Returns the real part if the caller knows the number to be real, and otherwise this ball. */
    public Ball realIf(boolean known) {
        return known ? realPart() : this;
    }

    public Ball negate() {
        Ball negated = new Ball(re.negate(), im.negate(), exponent, radius, real, imaginary);
        negated.size = size;
        return negated;
    }

    public Ball timesI() {
        return new Ball(im.negate(), re, exponent, radius, imaginary, real);
    }

    /** Returns this times 2^bits. */
    public Ball shift(long bits) {
        return unrounded(re, im, exponent + bits, radius.shift(bits), real, imaginary);
    }

    /** Adds an error of at most the given size, which the caller may know to be real. */
    public Ball widen(Mag error, boolean realError) {
        return error.isZero() ? this : new Ball(re, im, exponent, radius.plus(error), real && realError, false);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ball ball
                && exponent == ball.exponent
                && re.equals(ball.re)
                && im.equals(ball.im)
                && radius.equals(ball.radius)
                && real == ball.real
                && imaginary == ball.imaginary;
    }

    @Override
    public int hashCode() {
        return Objects.hash(re, im, exponent, radius);
    }

    @Override
    public String toString() {
        return approximate() + (real ? "" : " + " + imaginaryPart().approximate() + " i") + " +- " + radius;
    }
}
