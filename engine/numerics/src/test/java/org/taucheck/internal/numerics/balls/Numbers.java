package org.taucheck.internal.numerics.balls;

import java.math.BigDecimal;
import java.util.Random;

/** Reads numbers such as 1/3, 1e-30 and 2:-1/2, which is 2 - i/2. */
public final class Numbers {
    public static final Balls FINE = new Balls(900);

    private Numbers() {}

    public static Ball parse(Balls r, String text) {
        int colon = text.indexOf(':');
        if (colon >= 0) {
            return r.add(
                    parse(r, text.substring(0, colon)),
                    parse(r, text.substring(colon + 1)).timesI());
        }
        int slash = text.indexOf('/');
        if (slash >= 0) {
            return r.divide(parse(r, text.substring(0, slash)), parse(r, text.substring(slash + 1)));
        }
        BigDecimal decimal = new BigDecimal(text);
        Balls wide = r.plus(64);
        Ball power = wide.pow(Ball.of(10), Math.abs(decimal.scale()));
        Ball digits = Ball.of(decimal.unscaledValue());
        return decimal.scale() > 0 ? r.divide(digits, power) : r.multiply(digits, power);
    }

    /** Returns an exact point of a ball, on its edge but for a hair. */
    public static Ball edgePoint(Ball ball, Random random) {
        double angle = ball.isReal() || ball.isImaginary() ? 0 : 2 * Math.PI * random.nextDouble();
        Ball direction = FINE.add(
                Ball.ofDouble(Math.cos(angle)), Ball.ofDouble(Math.sin(angle)).timesI());
        Ball length = FINE.multiply(Ball.of(ball.radius()), Ball.ofDouble(random.nextBoolean() ? 0.999999 : -0.999999));
        return FINE.add(ball.midpoint(), FINE.multiply(ball.isImaginary() ? Ball.I : direction, length))
                .midpoint();
    }

    /** Whether a ball meets a much narrower one, and is on an axis only if that may be. */
    public static boolean holds(Ball ball, Ball truth) {
        return FINE.overlap(ball, truth)
                && !(ball.isReal() && truth.imaginaryPart().excludesZero())
                && !(ball.isImaginary() && truth.realPart().excludesZero());
    }

    /** Returns a number changed in its 30th digit. */
    public static Ball nudged(Ball x) {
        return FINE.multiply(x, parse(FINE, "1.000000000000000000000000000001"));
    }
}
