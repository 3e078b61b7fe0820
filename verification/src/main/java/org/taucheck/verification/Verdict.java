package org.taucheck.verification;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.taucheck.verification.internal.residuals.Residuals;
import org.taucheck.verification.internal.wording.VerdictText;

/** What the verifier found. {@link #toString} explains it as the command does. */
public final class Verdict {
    /** The four conclusions. */
    public enum Outcome {
        /** Every residual is zero in every trial. */
        HOLDS,
        /** Some residual is not zero. This is certain. */
        FAILS,
        /** There is no site, or there are several terms and every one is zero at every site. */
        VACUOUS,
        /** A divisor is zero whatever the generic data. */
        UNDEFINED;

        /** Returns the word that reports use. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What was found at one site. */
    public enum SiteResult {
        /** Its residuals were zero. */
        HOLDS,
        /** One was not. */
        FAILS,
        /** A divisor was zero. */
        UNDEFINED,
        /** The check stopped before it, after an undefined site. */
        UNCHECKED
    }

    private final Claim claim;
    private final long seed;
    private final int trials;
    private final List<SiteResult> sites;
    private final Outcome outcome;
    private final OptionalDouble errorBoundLog2;
    private final @Nullable Counterexample counterexample;
    private final @Nullable String cause;
    private final List<String> assumptions;
    private final List<String> conditions;
    private boolean holdsUpToSigns;

    private Verdict(
            Claim claim,
            long seed,
            int trials,
            List<SiteResult> sites,
            Outcome outcome,
            OptionalDouble errorBoundLog2,
            @Nullable Counterexample counterexample,
            @Nullable String cause) {
        this.claim = claim;
        this.seed = seed;
        this.trials = trials;
        this.sites = sites;
        this.outcome = outcome;
        this.errorBoundLog2 = errorBoundLog2;
        this.counterexample = counterexample;
        this.cause = cause;
        this.assumptions = Residuals.of(claim).query().notes();
        this.conditions = Residuals.of(claim).query().conditions().stream()
                .map(Object::toString)
                .distinct()
                .toList();
    }

    static Verdict holds(Claim claim, long seed, int trials, List<SiteResult> sites, OptionalDouble log2) {
        return new Verdict(claim, seed, trials, sites, Outcome.HOLDS, log2, null, null);
    }

    static Verdict fails(
            Claim claim,
            long seed,
            int trials,
            List<SiteResult> sites,
            Counterexample example,
            boolean holdsUpToSigns) {
        Verdict verdict = new Verdict(claim, seed, trials, sites, Outcome.FAILS, OptionalDouble.empty(), example, null);
        verdict.holdsUpToSigns = holdsUpToSigns;
        return verdict;
    }

    static Verdict vacuous(Claim claim, long seed, int trials, List<SiteResult> sites, String cause) {
        return new Verdict(claim, seed, trials, sites, Outcome.VACUOUS, OptionalDouble.empty(), null, cause);
    }

    static Verdict undefined(Claim claim, long seed, int trials, List<SiteResult> sites, String cause) {
        return new Verdict(claim, seed, trials, sites, Outcome.UNDEFINED, OptionalDouble.empty(), null, cause);
    }

    /** Returns the claim. */
    public Claim claim() {
        return claim;
    }

    /** Returns the conclusion. */
    public Outcome outcome() {
        return outcome;
    }

    /** Whether a claim holds, or a refutation fails. */
    public boolean isAsStated() {
        return outcome == (claim.isRefutation() ? Outcome.FAILS : Outcome.HOLDS);
    }

    /** Returns the seed that replays this verdict. */
    public long seed() {
        return seed;
    }

    /** Returns the number of trials that count towards the verdict. */
    public int trials() {
        return trials;
    }

    /** Returns what was found at each site, in loop order. */
    public List<SiteResult> sites() {
        return sites;
    }

    /**
     * For a claim that holds, returns log2 of a bound on the chance that a false claim would have passed: minus
     * infinity if the check was exact, and nothing if no useful bound is known.
     */
    public OptionalDouble errorBoundLog2() {
        return errorBoundLog2;
    }

    /** For a claim that fails, returns data on which it does. */
    public Optional<Counterexample> counterexample() {
        return Optional.ofNullable(counterexample);
    }

    /** For a claim that is vacuous or undefined, returns why. */
    public Optional<String> cause() {
        return Optional.ofNullable(cause);
    }

    /** Whether a claim that fails does so only for some signs of its roots, and would hold {@code up to signs}. */
    public boolean holdsUpToSigns() {
        return holdsUpToSigns;
    }

    /** For a claim about general solutions, returns what the equations were solved for, and what was taken as non-zero. */
    public List<String> assumptions() {
        return assumptions;
    }

    /**
     * Returns what this verdict takes as non-zero, each as a formula in the notation. In one that comes from an equation,
     * the name of an axis stands for every site.
     */
    public List<String> conditions() {
        return conditions;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("\n    ");
        text.add(claim.name() + " " + outcome + ": " + VerdictText.headline(this));
        VerdictText.details(this).forEach(text::add);
        assumptions.forEach(text::add);
        return text.toString();
    }
}
