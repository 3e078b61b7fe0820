package org.taucheck.verification;

import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.taucheck.internal.algebra.rings.Bounds;
import org.taucheck.internal.algebra.rings.Bulk;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.exact.lines.ScalarEquation;
import org.taucheck.verification.internal.residuals.Residuals;
import org.taucheck.verification.internal.residuals.Sweep;

/**
 * The chance that one trial passes a false claim. docs/verdicts.md gives the argument.
 *
 * @param log2PerTrial its logarithm: minus infinity if a trial cannot err, and 0 or more if nothing is known
 * @param readsData whether the claim depends on generic data at all
 */
record ErrorBound(double log2PerTrial, boolean readsData) {
    private static final ErrorBound UNKNOWN = new ErrorBound(0, true);
    private static final double TARGET_LOG2 = -100;
    private static final double USEFUL_LOG2 = -4;
    private static final int TRIALS_WITHOUT_BOUND = 20;

    /** Every prime is above 2^49, and there are more than 2^43 to choose from. */
    private static final int LEAST_PRIME_BITS = SeededData.PRIME_BITS - 1;

    private static final double PRIMES = 0x1p43;

    /** Covers the rounding of the doubles in which degrees and heights are tracked. */
    private static final double ROUNDING = 1.001;

    /** Evaluates the claim once over the ring of bounds. Once it is not needed, it gives up and knows nothing. */
    static ErrorBound of(Residuals claim, BooleanSupplier needless) {
        boolean[] readsData = {false};
        Sweep<Bounds.Bound> sweep = sweep(claim, readsData);
        Bounds.Bound worst = Bounds.RING.zero();
        for (int site = 0; site < claim.siteCount(); site++) {
            if (needless.getAsBoolean()) {
                return UNKNOWN;
            }
            for (ScalarEquation<Bounds.Bound> scalar : sweep.at(site)) {
                worst = Bounds.RING.join(worst, scalar.residual());
            }
            if (sweep.firstTrouble() >= 0) {
                return UNKNOWN;
            }
        }
        if (readsData[0] && claim.query().isRecorded()) {
            // Before it is recorded a site reads data that it may not need, so the first that does need some is sought.
            readsData[0] = false;
            Sweep<Bounds.Bound> replay = sweep(claim, readsData);
            for (int site = 0; site < claim.siteCount() && !readsData[0]; site++) {
                replay.at(site);
            }
        }
        double unluckyPoint = worst.degree() * ROUNDING / (double) (1L << LEAST_PRIME_BITS);
        double unluckyPrime = Math.floor(worst.height() * ROUNDING / LEAST_PRIME_BITS) / PRIMES;
        return new ErrorBound(
                Math.log(SeededData.ATTEMPTS * (unluckyPoint + unluckyPrime)) / Math.log(2), readsData[0]);
    }

    private static Sweep<Bounds.Bound> sweep(Residuals claim, boolean[] readsData) {
        return new Sweep<>(claim, Bulk.allowedIn(DrawnData.of(Bounds.RING, (name, arguments) -> {
            readsData[0] = true;
            return Bounds.DATUM;
        })));
    }

    boolean isUseful() {
        return log2PerTrial <= USEFUL_LOG2;
    }

    /** Returns the number of trials that brings the bound, once rounded, below the target. */
    int trialsNeeded() {
        return isUseful() ? (int) ((TARGET_LOG2 - 1) / log2PerTrial) + 1 : TRIALS_WITHOUT_BOUND;
    }

    /** Returns the logarithm of the bound after some trials, rounded up to one decimal. */
    OptionalDouble log2After(int trials) {
        return isUseful() ? OptionalDouble.of(Math.ceil(10 * log2PerTrial * trials) / 10) : OptionalDouble.empty();
    }
}
