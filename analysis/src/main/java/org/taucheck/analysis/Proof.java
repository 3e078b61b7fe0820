package org.taucheck.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.taucheck.analysis.internal.symbolic.ProofProgress;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.faults.Stoppable;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.wording.SiteSummary;
import org.taucheck.verification.internal.wording.VerdictText;

/** What the {@link Prover} found. */
public final class Proof extends Stoppable {
    /** The conclusions. */
    public enum Outcome {
        /** Every residual is identically zero at every listed site. This owes nothing to chance. */
        PROVED,
        /** Some residual is not zero. */
        FAILS,
        /** As {@link Verdict.Outcome#VACUOUS}. */
        VACUOUS,
        /** As {@link Verdict.Outcome#UNDEFINED}. */
        UNDEFINED,
        /** A limit came first. */
        UNFINISHED;

        /** Returns the word that reports use. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final ProofProgress progress;

    Proof(ProofProgress progress) {
        this.progress = progress;
    }

    /** Returns the claim. */
    public Claim claim() {
        return progress.claim();
    }

    /** Returns the conclusion. */
    public Outcome outcome() {
        if (failingSite().isPresent()) {
            return Outcome.FAILS;
        }
        return check().map(verdict -> switch (verdict.outcome()) {
                    case HOLDS ->
                        provedSites().cardinality() == verdict.sites().size() ? Outcome.PROVED : Outcome.UNFINISHED;
                    case FAILS -> Outcome.FAILS;
                    case VACUOUS -> Outcome.VACUOUS;
                    case UNDEFINED -> Outcome.UNDEFINED;
                })
                .orElse(Outcome.UNFINISHED);
    }

    /** Whether a claim is proved, or a refutation fails. */
    public boolean isAsStated() {
        return outcome() == (claim().isRefutation() ? Outcome.FAILS : Outcome.PROVED);
    }

    /** Returns the verdict of the one trial that comes first, which has the counterexample or the cause. */
    public Optional<Verdict> check() {
        return progress.numeric();
    }

    /** Returns the indices of the sites that are proved, in loop order from 0. */
    public BitSet provedSites() {
        return progress.provedSites();
    }

    /** Returns the site at which the claim fails, if it does. */
    public Optional<Map<String, String>> failingSite() {
        return progress.failingSite();
    }

    /** Returns the residual there, factored or by its leading terms, if it was within the limits. */
    public Optional<String> residual() {
        return progress.residual().map(ProofProgress.Leftover::text);
    }

    /** Returns why the claim is vacuous or undefined, or which limit left the proof unfinished. */
    public Optional<String> cause() {
        return outcome() == Outcome.UNFINISHED
                ? Optional.of("stopped by " + progress.stop())
                : check().flatMap(Verdict::cause);
    }

    @Override
    protected Optional<Limit> stoppedBy() {
        return outcome() == Outcome.UNFINISHED ? Optional.of(progress.limit()) : Optional.empty();
    }

    /** Returns what {@code taucheck prove} prints after the verdict's word: a headline, and then any details. */
    public List<String> explanation() {
        List<String> lines = new ArrayList<>();
        if (outcome() == Outcome.UNFINISHED) {
            lines.add("proved at " + SiteSummary.of(progress.claim(), provedSites()));
            lines.add(cause().orElseThrow());
        } else if (outcome() == Outcome.FAILS) {
            lines.add(VerdictText.failure(failingSite().orElseThrow()));
            lines.add(progress.residual()
                    .map(left -> "left - right " + (left.isFormula() ? "= " : "is ") + left.text())
                    .orElse("the residual is too large to expand"));
            if (!isAsStated() || residual().isEmpty()) {
                check().map(VerdictText::details).ifPresent(lines::addAll);
            }
        } else {
            lines.add(cause().orElse(Names.count(progress.claim().siteCount(), "site") + ", by "
                    + Names.count(progress.expansions(), "expansion")));
        }
        check().ifPresent(verdict -> verdict.conditions().forEach(formula -> lines.add("where " + formula + " != 0")));
        check().ifPresent(verdict -> verdict.assumptions().forEach(note -> lines.add("solving: " + note)));
        return lines;
    }

    @Override
    public String toString() {
        return claim().name() + " " + outcome() + ": " + String.join("\n    ", explanation());
    }
}
