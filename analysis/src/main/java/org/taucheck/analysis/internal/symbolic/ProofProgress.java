package org.taucheck.analysis.internal.symbolic;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.verification.Counterexample;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.residuals.Residuals;

/** How far the proof of one claim has got. The prover fills it in, and may be cut off at any moment. */
public final class ProofProgress {
    /**
     * What is left of a claim at the site where it fails.
     *
     * @param text the residual, or what is known of it
     * @param isFormula whether the text is the residual itself
     */
    public record Leftover(String text, boolean isFormula) {}

    private final Residuals claim;
    private final BitSet proved = new BitSet();
    private int expansions;
    private @Nullable Verdict numeric;
    private @Nullable Map<String, String> failingSite;
    private @Nullable Leftover residual;
    private Limit limit = Limit.TIME;
    private String stop = "the time limit (" + Limit.TIME.control() + ")";

    ProofProgress(Residuals claim) {
        this.claim = claim;
    }

    /** Returns a copy, which work that was abandoned cannot change. */
    synchronized ProofProgress snapshot() {
        ProofProgress copy = new ProofProgress(claim);
        copy.proved.or(proved);
        copy.expansions = expansions;
        copy.numeric = numeric;
        copy.failingSite = failingSite;
        copy.residual = residual;
        copy.limit = limit;
        copy.stop = stop;
        return copy;
    }

    /** Returns the claim. */
    public Residuals claim() {
        return claim;
    }

    /** Returns the verdict of the check that came first, which has the counterexample or the cause. */
    public synchronized Optional<Verdict> numeric() {
        return Optional.ofNullable(numeric);
    }

    /** Returns the indices of the sites that are proved. */
    public synchronized BitSet provedSites() {
        return (BitSet) proved.clone();
    }

    /** Returns how many residuals were expanded; the other sites were renamings of those. */
    public synchronized int expansions() {
        return expansions;
    }

    /** Returns the site at which the claim fails, if it does. */
    public synchronized Optional<Map<String, String>> failingSite() {
        return Optional.ofNullable(failingSite);
    }

    /** Returns the residual there, factored or by its leading terms, if it was within the limits. */
    public synchronized Optional<Leftover> residual() {
        return Optional.ofNullable(residual);
    }

    /** Returns which limit stopped an unfinished proof. */
    public synchronized Limit limit() {
        return limit;
    }

    /** Returns that limit in words. */
    public synchronized String stop() {
        return stop;
    }

    synchronized void checked(Verdict verdict) {
        numeric = verdict;
        failingSite = verdict.counterexample().map(Counterexample::site).orElse(null);
    }

    synchronized void proved(int site, int newExpansions) {
        proved.set(site);
        expansions += newExpansions;
    }

    synchronized void failsAt(int site) {
        failingSite = claim.site(site);
    }

    synchronized void leaves(String text, boolean isFormula) {
        residual = new Leftover(text, isFormula);
    }

    synchronized void stoppedBy(Limit passed, String words) {
        limit = passed;
        stop = words;
    }
}
