package org.taucheck.internal.numerics.special;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.Mag;
import org.taucheck.internal.numerics.balls.Undecided;

/** A power series that starts with 1 and is given by the ratios of its coefficients. It serves one summation. */
abstract class RatioSeries {
    static final int MAX_TERMS = 100_000;

    private boolean mayHaveEnded;

    /** Returns coefficient k + 1 over coefficient k, which is exactly 0 where the series ends. Calls have k = 0, 1, ... */
    abstract Ball ratio(int k);

    /** Returns a bound on every ratio from k on, or null if there is none yet. Ratio k is the next to be asked for. */
    abstract @Nullable Mag bound(int k);

    /** Whether every ratio is real. */
    abstract boolean isReal();

    /** Returns the next ratio from its parts. A divisor that is 0 makes a pole only if the series gets that far. */
    final Ball quotient(Balls r, Ball numerator, Ball denominator) {
        if (numerator.isZero()) {
            return numerator;
        }
        mayHaveEnded = mayHaveEnded || !numerator.excludesZero();
        if (denominator.isZero()) {
            throw mayHaveEnded
                    ? new Undecided("a hypergeometric series may or may not end before its pole")
                    : ZeroDivisor.of("a hypergeometric series has a pole in a lower parameter");
        }
        return r.divide(numerator, denominator);
    }

    /** Returns the Taylor series of the sum at z. */
    final Ball[] sum(Balls r, Ball z, int order) {
        Ball[] term = Taylor.of(order, Ball.ONE);
        Ball[] sum = term;
        Mag[] peaks = new Mag[order + 1];
        Arrays.fill(peaks, Mag.ZERO);
        for (int k = 0; k < MAX_TERMS; k++) {
            Deadline.check();
            boolean small = k > order;
            for (int j = 0; j <= order; j++) {
                Mag size = term[j].upper();
                peaks[j] = peaks[j].max(size);
                small = small && size.atMost(peaks[j].shift(-r.bits()));
            }
            Mag bound = small ? bound(k) : null;
            if (bound != null) {
                // Part j of term k is c(k) binomial(k, j) z^(k - j), and the binomial's ratios fall as k grows.
                Mag ratio = bound.times(z.upper()).times((k + 1.0) / (k + 1 - order));
                if (ratio.atMost(Mag.of(1 - 0x1p-12))) {
                    Mag geometric = ratio.over(Mag.ONE.minusDown(ratio));
                    for (int j = 0; j <= order; j++) {
                        sum[j] = sum[j].widen(term[j].upper().times(geometric), isReal() && z.isReal());
                    }
                    return sum;
                }
            }
            Ball ratio = ratio(k);
            if (ratio.isZero()) {
                return sum;
            }
            term = Taylor.scale(r, Taylor.timesLinear(r, term, z), ratio);
            sum = Taylor.add(r, sum, term);
        }
        throw new Undecided("a hypergeometric series needs too many terms");
    }
}
