package org.taucheck.internal.numerics.special;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.Mag;
import org.taucheck.internal.numerics.balls.Undecided;

/** Raises the working precision against cancellation, until a result is as narrow as its arguments allow. */
final class Refinement {
    private static final int GUARD_BITS = 24;
    private static final int TOLERATED_LOSS = 16;

    /** A result that is truly 0 never gets narrow beside itself, so the precision rises only this far. */
    private static final int MAX_EXTRA_BITS = 4096;

    /** A radius below this is 0, or stands for a value below the range of balls. */
    private static final Mag UNDERFLOW = Mag.powerOfTwo(-(1L << 43));

    private Refinement() {}

    /** The rows of a result are series; {@code accuracy} is that of the least accurate argument. */
    static Ball[][] of(Balls ring, double accuracy, Function<Balls, Ball[][]> method) {
        double goal = Math.min(ring.bits(), accuracy - TOLERATED_LOSS);
        // Cancellation magnifies an argument's radius as it does rounding, so with rounded arguments a rise seldom
        // pays.
        double tolerated = accuracy < ring.bits() + GUARD_BITS ? Math.max(0, goal / 2) : 0;
        Ball[][] best = null;
        int extra = GUARD_BITS;
        while (true) {
            Ball[][] result;
            try {
                result = method.apply(ring.plus(extra));
            } catch (Undecided undecided) {
                if (best != null) {
                    return best;
                } else if (extra > (accuracy > 4.0 * ring.bits() ? 4 : 1) * ring.bits()) {
                    throw undecided;
                }
                extra = 2 * extra + ring.bits();
                continue;
            }
            double missing = missing(result, best, goal);
            if (missing <= tolerated || extra >= MAX_EXTRA_BITS) {
                return result;
            }
            best = result;
            int more = missing < goal - 2 ? (int) missing + GUARD_BITS : ring.bits() + extra;
            extra += 32 * (more / 32 + 1);
        }
    }

    /** Returns the most bits lacking in any coefficient that the last rise, if there was one, made narrower. */
    private static double missing(Ball[][] result, Ball @Nullable [][] before, double goal) {
        double missing = 0;
        for (int i = 0; i < result.length; i++) {
            Ball[] row = result[i];
            for (int k = 0; k < row.length; k++) {
                if (row[k].radius().atMost(UNDERFLOW)
                        || (before != null
                                && before[i][k].radius().atMost(row[k].radius().shift(8)))) {
                    continue;
                }
                // A coefficient that may be 0 is measured by its neighbours.
                Mag size = row[k].lower();
                if (size.isZero()) {
                    size = row[Math.max(0, k - 1)].lower().max(row[Math.min(row.length - 1, k + 1)].lower());
                }
                missing = Math.max(
                        missing,
                        goal - Math.max(0, size.log2() - row[k].radius().log2()));
            }
        }
        return missing;
    }
}
