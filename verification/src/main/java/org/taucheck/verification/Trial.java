package org.taucheck.verification;

import java.util.function.Consumer;
import org.taucheck.internal.algebra.rings.Bulk;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.verification.internal.residuals.Residuals;
import org.taucheck.verification.internal.residuals.Sweep;

/**
 * A sweep over a random prime field, drawn again if it meets a zero divisor.
 *
 * @param data the prime and the values of the attempt that counts
 * @param sweep what it found
 */
record Trial(SeededData data, Sweep<?> sweep) {
    /** Returns the first attempt with no zero divisor, or else the one that got furthest before one. */
    static Trial run(Residuals claim, long seed, int number, Consumer<Sweep<?>> afterEachSite) {
        Trial best = attempt(claim, new SeededData(seed, number, 0), afterEachSite);
        for (int attempt = 1; attempt < SeededData.ATTEMPTS && best.sweep.firstUndefined() >= 0; attempt++) {
            Trial next = attempt(claim, new SeededData(seed, number, attempt), afterEachSite);
            if (next.sweep.firstUndefined() < 0 || next.sweep.firstUndefined() > best.sweep.firstUndefined()) {
                best = next;
            }
        }
        return best;
    }

    private static Trial attempt(Residuals claim, SeededData data, Consumer<Sweep<?>> afterEachSite) {
        Sweep<Long> sweep = new Sweep<>(claim, Bulk.allowedIn(data.draw()));
        return new Trial(data, sweep.run(Sweep.Reach.BRIEFLY_PAST_UNDEFINED, terms -> afterEachSite.accept(sweep)));
    }
}
