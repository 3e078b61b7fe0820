package org.taucheck.verification;

import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.Solution;
import org.taucheck.verification.internal.residuals.Residuals;

/**
 * Decides claims. Each trial draws a prime of 50 bits and generic data from the seed, and evaluates every residual
 * exactly. The same seed gives the same verdict on any machine and any number of threads. Immutable.
 */
public final class Verifier {
    private final long seed;
    private final int trials;
    private final int threads;
    private final DoubleConsumer progress;

    private Verifier(long seed, int trials, int threads, DoubleConsumer progress) {
        this.seed = seed;
        this.trials = trials;
        this.threads = threads;
        this.progress = progress;
    }

    /** Returns a verifier that uses every core, and runs trials until the chance of error is below 2^-100. */
    public static Verifier seeded(long seed) {
        return new Verifier(seed, 0, Runtime.getRuntime().availableProcessors(), share -> {});
    }

    /** As {@link #seeded}, with a fresh seed. */
    public static Verifier fresh() {
        return seeded(ThreadLocalRandom.current().nextLong() >>> 1);
    }

    /**
     * Returns a verifier that runs this many trials, whatever bound they give.
     *
     * @throws IllegalArgumentException if the number is not positive
     */
    public Verifier withTrials(int count) {
        return new Verifier(seed, positive(count, "trials"), threads, progress);
    }

    /**
     * Returns a verifier that uses at most this many threads.
     *
     * @throws IllegalArgumentException if the number is not positive
     */
    public Verifier withThreads(int count) {
        return new Verifier(seed, trials, positive(count, "threads"), progress);
    }

    /** Returns a verifier that reports, from any thread, an estimate between 0 and 1 of the work done. */
    public Verifier withProgress(DoubleConsumer listener) {
        return new Verifier(seed, trials, threads, listener);
    }

    private static int positive(int count, String what) {
        if (count < 1) {
            throw new IllegalArgumentException("the number of " + what + " must be at least 1, not " + count);
        }
        return count;
    }

    /** Returns the seed. */
    public long seed() {
        return seed;
    }

    /** Decides whether a solution solves its equation. */
    public Verdict check(Solution solution) {
        return check(Claim.of(solution));
    }

    /**
     * Decides a claim.
     *
     * @throws InputException if the claim cannot be evaluated, or passes a limit
     */
    public Verdict check(Claim claim) {
        return checkAll(List.of(claim)).get(0);
    }

    /**
     * Decides several claims side by side, and returns the verdicts in the same order.
     *
     * @throws InputException for the first claim that cannot be evaluated, or passes a limit
     */
    public List<Verdict> checkAll(List<? extends Claim> claims) {
        return checkAll(claims, verdict -> {});
    }

    /**
     * As {@link #checkAll(List)}, and hands on each verdict as it is reached, from any thread. Those verdicts stand even if
     * the work is then interrupted.
     */
    public List<Verdict> checkAll(List<? extends Claim> claims, Consumer<Verdict> reached) {
        Workers workers = new Workers(threads);
        ProgressShares shares = new ProgressShares(claims.size(), progress);
        return workers.map(claims.size(), index -> decide(claims.get(index), workers, shares, reached));
    }

    /**
     * As {@link #checkAll(List, Consumer)}, but one claim's error spares the others. That claim is handed to
     * {@code refused} with what it threw, from any thread.
     */
    public void checkAll(
            List<? extends Claim> claims, Consumer<Verdict> reached, BiConsumer<Claim, Throwable> refused) {
        Workers workers = new Workers(threads);
        ProgressShares shares = new ProgressShares(claims.size(), progress);
        workers.sparing(
                claims.size(),
                index -> decide(claims.get(index), workers, shares, reached),
                (index, fault) -> refused.accept(claims.get(index), fault));
    }

    private Verdict decide(Claim claim, Workers workers, ProgressShares shares, Consumer<Verdict> reached) {
        ProgressShares.Share share = shares.next();
        Verdict verdict = new Decision(Residuals.of(claim), seed, workers, share).reach(trials);
        share.finish();
        reached.accept(verdict);
        return verdict;
    }
}
