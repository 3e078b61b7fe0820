package org.taucheck.internal.numerics.balls;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A bound on a size: a double with an exponent of its own. Every operation rounds up, unless its name ends in "Down".
 * One that would pass 2^(2^48) throws {@link Undecided}.
 */
public final class Mag {
    static final long MAX_EXPONENT = 1L << 48;

    /** These outweigh the few roundings, of 2^-53 each, in any one operation. */
    private static final double UP = 1 + 0x1p-48;

    private static final double DOWN = 1 - 0x1p-48;

    public static final Mag ZERO = new Mag(0, -4 * MAX_EXPONENT);
    public static final Mag ONE = new Mag(1, 0);

    /** Zero, or in [1, 2). */
    final double mantissa;

    final long exponent;

    private Mag(double mantissa, long exponent) {
        this.mantissa = mantissa;
        this.exponent = exponent;
    }

    /** Returns x * 2^scale exactly, but that a size below the range becomes the least one. */
    private static Mag scaled(double x, long scale) {
        if (x == 0) {
            return ZERO;
        }
        int own = Math.getExponent(x);
        long exponent = scale + own;
        if (exponent > MAX_EXPONENT || own > Double.MAX_EXPONENT) {
            throw new Undecided("a value is too large");
        }
        double mantissa = Double.longBitsToDouble((Double.doubleToRawLongBits(x) & ((1L << 52) - 1)) | (1023L << 52));
        return new Mag(mantissa, Math.max(exponent, -MAX_EXPONENT));
    }

    static Mag up(double x, long scale) {
        return scaled(x * UP, scale);
    }

    static Mag down(double x, long scale) {
        return x <= 0 || scale + Math.getExponent(x) <= -MAX_EXPONENT ? ZERO : scaled(x * DOWN, scale);
    }

    /** Returns exactly the size of a double, which is 0 or normal. */
    public static Mag of(double x) {
        return scaled(Math.abs(x), 0);
    }

    public static Mag powerOfTwo(long exponent) {
        return scaled(1, exponent);
    }

    public boolean isZero() {
        return mantissa == 0;
    }

    /** Returns the other's mantissa at this exponent, or more than that if it is negligible. */
    private double aligned(Mag smaller) {
        return smaller.mantissa * Double.longBitsToDouble((1023 + Math.max(smaller.exponent - exponent, -100)) << 52);
    }

    public Mag plus(Mag other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        return exponent >= other.exponent
                ? up(mantissa + aligned(other), exponent)
                : up(other.mantissa + other.aligned(this), other.exponent);
    }

    /** Returns a lower bound on the difference, or 0 if that is negative. */
    public Mag minusDown(Mag other) {
        if (other.isZero()) {
            return this;
        }
        return exponent < other.exponent ? ZERO : down(mantissa - aligned(other), exponent);
    }

    public Mag times(Mag other) {
        return up(mantissa * other.mantissa, exponent + other.exponent);
    }

    public Mag times(double factor) {
        return up(mantissa * factor, exponent);
    }

    /** Returns this times 2^bits. */
    public Mag shift(long bits) {
        return scaled(mantissa, exponent + bits);
    }

    /**
     * Divides by a lower bound.
     *
     * @throws Undecided if that is 0
     */
    public Mag over(Mag lower) {
        if (lower.isZero()) {
            throw new Undecided("a divisor cannot be told from zero");
        }
        return up(mantissa / lower.mantissa, exponent - lower.exponent);
    }

    /** Returns a power that is not negative. */
    public Mag pow(long power) {
        Mag result = ONE;
        for (int bit = 63 - Long.numberOfLeadingZeros(power); bit >= 0; bit--) {
            result = result.times(result);
            result = ((power >> bit) & 1) == 0 ? result : result.times(this);
        }
        return result;
    }

    public Mag sqrt() {
        return up(Math.sqrt(mantissa * (1 + (exponent & 1))), exponent >> 1);
    }

    /** Returns a bound on exp(this) - 1. */
    public Mag expm1() {
        if (exponent < -30) {
            return times(1 + 0x1p-29);
        }
        double x = toDouble();
        return x < 500 ? up(Math.expm1(x), 0) : powerOfTwo((long) Math.min(x * 1.4427 + 1, 0x1p60));
    }

    /** Returns a bound on exp(this). */
    public Mag exp() {
        return expm1().plus(ONE);
    }

    public boolean atMost(Mag other) {
        return exponent != other.exponent ? exponent < other.exponent : mantissa <= other.mantissa;
    }

    public Mag max(Mag other) {
        return atMost(other) ? other : this;
    }

    /** Returns roughly the logarithm to base 2, which for 0 is finite and below that of any other size. */
    public double log2() {
        return isZero() ? (double) exponent : exponent + Math.log(mantissa) / Math.log(2);
    }

    /** Returns the nearest double, which may be 0 or infinite. */
    public double toDouble() {
        return Math.scalb(mantissa, (int) Math.max(-2000, Math.min(2000, exponent)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mag mag && mantissa == mag.mantissa && exponent == mag.exponent;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(mantissa) + Long.hashCode(exponent);
    }

    @Override
    public String toString() {
        return isZero() ? "0" : String.format(Locale.ROOT, "2^%.1f", log2());
    }
}
