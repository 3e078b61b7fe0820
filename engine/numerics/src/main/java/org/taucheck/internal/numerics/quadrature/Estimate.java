package org.taucheck.internal.numerics.quadrature;

import java.util.List;
import org.taucheck.internal.numerics.balls.Ball;

/**
 * Values whose radii include an error that was estimated from samples. Unlike other balls they can miss the true value,
 * if the samples missed a narrow spike or a change far out; so a failure that rests on one is not certain.
 */
public record Estimate(List<Ball> values) {
    public Estimate {
        values = List.copyOf(values);
    }
}
