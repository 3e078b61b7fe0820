package org.taucheck.analysis.internal.formulae;

import java.util.List;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.residuals.Residuals;
import org.taucheck.verification.internal.residuals.Sweep;

/**
 * What one draw says of a claim. A failure is certain, and costs no search for a counterexample.
 *
 * @param claim the claim
 * @param outcome what the draw alone says
 * @param sites what it found at each site
 */
public record Screening(Residuals claim, Verdict.Outcome outcome, List<Verdict.SiteResult> sites) {
    /** Evaluates a claim at its sites, on a deep stack. A zero divisor counts only if several draws meet one. */
    public static Screening of(Claim claim, long seed) {
        Residuals residuals = Residuals.of(claim);
        for (int attempt = 0; ; attempt++) {
            Sweep<Long> sweep = new Sweep<>(residuals, new SeededData(seed, 0, attempt).draw())
                    .run(Sweep.Reach.BRIEFLY_PAST_UNDEFINED, scalars -> {});
            if (sweep.firstUndefined() < 0 || attempt == SeededData.ATTEMPTS - 1) {
                return new Screening(residuals, sweep.outcome(), sweep.results());
            }
        }
    }

    /** Whether the claim fails. */
    public boolean fails() {
        return outcome == Verdict.Outcome.FAILS;
    }
}
