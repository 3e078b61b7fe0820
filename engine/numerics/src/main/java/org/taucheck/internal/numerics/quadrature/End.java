package org.taucheck.internal.numerics.quadrature;

import java.util.function.Function;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;

/**
 * An end of a real interval.
 *
 * @param infinity 1 or -1 if it is infinite, and otherwise 0
 * @param value the end at a given precision. If it ignores the precision, an inexact end that is also a singularity of
 *     the integrand costs digits.
 */
public record End(int infinity, Function<Balls, Ball> value) {
    public static final End PLUS_INFINITY = new End(1, ring -> Ball.ZERO);
    public static final End MINUS_INFINITY = new End(-1, ring -> Ball.ZERO);

    public static End at(Function<Balls, Ball> value) {
        return new End(0, value);
    }
}
