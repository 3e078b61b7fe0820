package org.taucheck.internal.numerics.balls;

import com.google.common.base.Preconditions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** The decimal digits of a ball. A complex one is printed by its real and its imaginary part. */
public final class Decimals {
    private static final double DIGITS_PER_BIT = Math.log10(2);

    private Decimals() {}

    /** Returns how many bits hold so many digits. */
    public static int bits(int digits) {
        return (int) Math.ceil(digits / DIGITS_PER_BIT);
    }

    /** Returns the most significant digits that {@link #round} gives: 0 if none, and a huge number for an exact ball. */
    public static int correctDigits(Ball ball) {
        return (int) Math.max(0, ball.accuracy() * DIGITS_PER_BIT - 3);
    }

    /**
     * Returns a real ball to so many significant digits, within 0.502 of a unit in the last place of each of its points.
     *
     * @throws Undecided if the ball is too wide for that, or its exponent has more than nine digits
     */
    public static BigDecimal round(Ball ball, int digits) {
        Preconditions.checkArgument(ball.isReal() && digits > 0, "needs a real ball, and a digit");
        if (ball.isZero()) {
            return BigDecimal.ZERO;
        } else if (correctDigits(ball) < digits) {
            throw new Undecided("a value is not known to " + digits + " digits");
        }
        long scale = digits + 5 - (long) (ball.size().log2() * DIGITS_PER_BIT);
        if (Math.abs(scale) > 1_000_000_000) {
            throw new Undecided("a value is too large or too small to print");
        }
        Balls r = new Balls(bits(digits) + 96);
        Ball scaled = r.multiply(ball.midpoint(), r.pow(Ball.of(10), scale));
        BigInteger whole = scaled.re.shiftLeft((int) scaled.exponent);
        return new BigDecimal(whole, (int) scale).round(new MathContext(digits));
    }
}
