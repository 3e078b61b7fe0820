package org.taucheck.verification;

import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.exact.lines.ClaimLayout;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.lattice.LimitException;
import org.taucheck.verification.internal.residuals.Residuals;
import org.taucheck.verification.internal.residuals.Sweep;

/** Runs the trials of one claim and draws the conclusion. */
final class Decision {
    private static final int USUAL_TRIALS = 3;

    /** Later trials run this many at a time, so that a large number of them needs no more memory. */
    private static final int TRIALS_PER_ROUND = 64;

    private static final long EXACT_STEPS = 5_000_000;

    private final Residuals claim;
    private final long seed;
    private final Workers workers;
    private final ProgressShares.Share progress;

    /** Whether the first trial has met a site that fails. */
    private volatile boolean failed;

    Decision(Residuals claim, long seed, Workers workers, ProgressShares.Share progress) {
        this.claim = claim;
        this.seed = seed;
        this.workers = workers;
        this.progress = progress;
    }

    /** Runs the given number of trials, or for 0 as many as the error bound asks for. */
    Verdict reach(int fixedTrials) {
        if (claim.siteCount() == 0) {
            return Verdict.vacuous(claim, seed, 0, List.of(), "the loops give no site");
        }
        progress.expect((long) claim.siteCount() * (fixedTrials > 0 ? fixedTrials : USUAL_TRIALS));
        List<Object> opening = workers.map(2, task -> task == 0 ? trial(0) : boundOrFault());
        Trial first = (Trial) opening.get(0);
        if (first.sweep().firstTrouble() >= 0) {
            return stoppedBy(first, 1);
        } else if (opening.get(1) instanceof Fault fault) {
            throw fault;
        }
        ErrorBound bound = (ErrorBound) opening.get(1);
        Sweep<BigFraction> exact = bound.readsData() ? null : exactly(first.data());
        boolean certain = exact != null && exact.firstTrouble() < 0;
        int trials = fixedTrials > 0 ? fixedTrials : certain ? 1 : bound.trialsNeeded();
        progress.expect((long) claim.siteCount() * trials);
        boolean saysSomething = first.sweep().holds() || (exact != null && exact.holds());
        for (int done = 1; done < trials; ) {
            int start = done;
            for (Trial trial : workers.map(Math.min(TRIALS_PER_ROUND, trials - done), i -> trial(start + i))) {
                done++;
                if (trial.sweep().firstTrouble() >= 0) {
                    return stoppedBy(trial, done);
                }
                saysSomething |= trial.sweep().holds();
            }
        }
        if (exact != null && !certain) {
            // Every prime so far divides a residual that is known not to be zero.
            return stoppedBy(new Trial(first.data(), exact), trials);
        }
        List<Verdict.SiteResult> results = first.sweep().results();
        if (!saysSomething) {
            return Verdict.vacuous(claim, seed, trials, results, first.sweep().causeOfVacuity());
        }
        OptionalDouble log2 = certain ? OptionalDouble.of(Double.NEGATIVE_INFINITY) : bound.log2After(trials);
        return Verdict.holds(claim, seed, trials, results, log2);
    }

    /** The bound is found beside the first trial, and it and its faults count only if that trial passes. */
    private Object boundOrFault() {
        try {
            return ErrorBound.of(claim, () -> failed);
        } catch (Fault fault) {
            return fault;
        }
    }

    private Trial trial(int number) {
        return Trial.run(claim, seed, number, sweep -> {
            progress.run();
            if (sweep.firstTrouble() >= 0 && sweep.firstUndefined() < 0 && number == 0) {
                failed = true;
            }
        });
    }

    /**
     * Sweeps a claim that has no generic data over the rationals; returns null if the numbers grow too large. The checks
     * on skewness and on flows may read data all the same, and no residual depends on what they are given.
     */
    private @Nullable Sweep<BigFraction> exactly(SeededData data) {
        DrawnData<BigFraction> numbers =
                DrawnData.of(Shrinker.AFFORDABLE, (name, arguments) -> new BigFraction(data.value(name, arguments)));
        try {
            return new Sweep<>(claim, numbers.limitedTo(EXACT_STEPS))
                    .run(Sweep.Reach.BRIEFLY_PAST_UNDEFINED, terms -> {});
        } catch (LimitException e) {
            return null;
        }
    }

    private Verdict stoppedBy(Trial trial, int trials) {
        Sweep<?> sweep = trial.sweep();
        if (sweep.outcome() == Verdict.Outcome.FAILS) {
            Counterexample example = new Shrinker(claim, sweep.firstTrouble(), trial.data()).counterexample();
            return Verdict.fails(claim, seed, trials, sweep.results(), example, holdsUpToSigns(sweep.firstTrouble()));
        }
        String site = Names.assignments(claim.site(sweep.firstUndefined()));
        String cause = (site.isEmpty() ? "" : "at " + site + ", ") + sweep.cause();
        return Verdict.undefined(claim, seed, trials, sweep.results(), cause);
    }

    private boolean holdsUpToSigns(int failingSite) {
        try {
            return claim.purpose() == ClaimLayout.Purpose.HOLD
                    && claim.query().ingredients(failingSite).signs()
                    && Trial.run(claim.asking(ClaimLayout.Purpose.HOLD_UP_TO_SIGNS), seed, 0, sweep -> {})
                            .sweep()
                            .holds();
        } catch (Fault outOfReach) {
            return false;
        }
    }
}
