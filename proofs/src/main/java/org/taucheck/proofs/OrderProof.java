package org.taucheck.proofs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.Proof;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.faults.Remedy;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.proofs.internal.attempt.Attempt;
import org.taucheck.proofs.internal.checker.NonzeroCondition;
import org.taucheck.proofs.internal.report.CaseSummaries;
import org.taucheck.proofs.internal.report.CertificateFile;
import org.taucheck.proofs.internal.report.Exposition;
import org.taucheck.proofs.internal.report.LatexDocument;
import org.taucheck.proofs.internal.report.Regions;
import org.taucheck.proofs.internal.report.StatedConditions;
import org.taucheck.proofs.internal.report.StepClaims;
import org.taucheck.proofs.internal.report.Typesetting;
import org.taucheck.proofs.internal.scheduling.FairShares;
import org.taucheck.verification.Claim;
import org.taucheck.verification.Counterexample;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.wording.VerdictText;

/** What the {@link OrderProver} found. */
public final class OrderProof {
    /**
     * A paragraph of a proof.
     *
     * @param text LaTeX prose, with its formulae between dollar signs
     * @param formulae the displayed formulae that follow it, in LaTeX without delimiters
     */
    public record Passage(String text, List<String> formulae) {}

    private final Attempt attempt;
    private final @Nullable Proof bySites;

    OrderProof(Attempt attempt, @Nullable Proof bySites) {
        this.attempt = attempt;
        this.bySites = bySites;
    }

    /** Returns the claim. */
    public Claim claim() {
        return attempt.open().claim();
    }

    /**
     * Returns the conclusion. {@code PROVED} is for the whole {@link #region}, wherever the {@link #conditions} hold and
     * the data are generic. A claim is {@code VACUOUS} or {@code UNDEFINED} if it is so at its stated sites, and no site was seen to hold.
     */
    public Proof.Outcome outcome() {
        if (bySites != null) {
            return bySites.outcome();
        } else if (attempt.failure().isPresent()) {
            return Proof.Outcome.FAILS;
        } else if (attempt.stated().isPresent() && !attempt.holdsSomewhere()) {
            return attempt.stated().get().outcome() == Verdict.Outcome.VACUOUS
                    ? Proof.Outcome.VACUOUS
                    : Proof.Outcome.UNDEFINED;
        }
        return attempt.isProved() ? Proof.Outcome.PROVED : Proof.Outcome.UNFINISHED;
    }

    /** Whether a claim is proved, or a refutation fails. */
    public boolean isAsStated() {
        return outcome() == (claim().isRefutation() ? Proof.Outcome.FAILS : Proof.Outcome.PROVED);
    }

    /** Returns the region, as in {@code n >= 1, k >= 0}. It is empty for a claim without loops. */
    public String region() {
        return Regions.text(attempt.open().theorem());
    }

    /**
     * Returns what the verdict takes as non-zero, each as a formula in the notation: the divisors that may be zero at some
     * site whatever the data. A variable that is not the claim's stands for every argument with which it is evaluated.
     */
    public List<String> conditions() {
        return Stream.concat(
                        doubtfulDivisors().stream()
                                .map(condition -> condition.formula().toString()),
                        check().stream().flatMap(verdict -> verdict.conditions().stream()))
                .distinct()
                .toList();
    }

    private List<NonzeroCondition> doubtfulDivisors() {
        return bySites == null
                        && (outcome() == Proof.Outcome.PROVED || !provedParts().isEmpty())
                ? attempt.conditions()
                : List.of();
    }

    private List<String> conditionLines() {
        return Stream.concat(
                        doubtfulDivisors().stream().map(StatedConditions::line),
                        check().stream()
                                .flatMap(verdict -> verdict.conditions().stream())
                                .map(formula -> "where " + formula + " != 0"))
                .toList();
    }

    /** Returns the check that fails, with its counterexample, or else the one at the stated sites. */
    public Optional<Verdict> check() {
        return attempt.failure()
                .or(attempt::stated)
                .or(() -> Optional.ofNullable(bySites).flatMap(Proof::check));
    }

    /** Returns a site of the region at which the claim fails, if one was found. */
    public Optional<Map<String, String>> failingSite() {
        return bySites != null
                ? bySites.failingSite()
                : attempt.failure().flatMap(Verdict::counterexample).map(Counterexample::site);
    }

    /** Returns the step that was beyond the method, or why the claim is vacuous or undefined. */
    public Optional<String> cause() {
        if (bySites != null) {
            return bySites.cause();
        }
        return switch (outcome()) {
            case PROVED, FAILS -> Optional.empty();
            case VACUOUS, UNDEFINED -> attempt.stated().flatMap(Verdict::cause);
            case UNFINISHED ->
                Optional.of(attempt.doubt()
                        .or(() -> attempt.derivation().flatMap(CaseSummaries::obstacle))
                        .orElse("stopped by the time limit (" + Limit.TIME.control() + ")"));
        };
    }

    /** Returns the parts of the region on which an unfinished claim is proved, in words. */
    public List<String> provedParts() {
        return outcome() == Proof.Outcome.UNFINISHED && attempt.doubt().isEmpty()
                ? attempt.derivation().map(CaseSummaries::provedParts).orElse(List.of())
                : List.of();
    }

    /** Returns what {@code taucheck prove --all} prints after the verdict's word: a headline, and then any details. */
    public List<String> explanation() {
        List<String> lines = new ArrayList<>();
        if (outcome() == Proof.Outcome.PROVED) {
            List<String> conditions = conditionLines();
            lines.add((region().isEmpty() ? "for all values of its data" : "for " + region())
                    + (conditions.isEmpty() ? "" : ", under " + Names.count(conditions.size(), "condition")));
            lines.addAll(conditions);
            lines.addAll(idea());
            attempt.stated().flatMap(Verdict::cause).ifPresent(cause -> lines.add("at the stated sites: " + cause));
        } else if (bySites != null) {
            lines.addAll(bySites.explanation());
        } else if (attempt.failure().isPresent()) {
            Verdict verdict = attempt.failure().get();
            boolean beyond = !attempt.stated().equals(attempt.failure());
            lines.add(
                    beyond
                            ? "at " + Names.assignments(failingSite().orElseThrow()) + ", beyond the stated sites"
                            : VerdictText.headline(verdict));
            lines.addAll(isAsStated() || beyond ? VerdictText.brief(verdict) : VerdictText.details(verdict));
            lines.addAll(conditionLines());
        } else if (outcome() == Proof.Outcome.UNFINISHED) {
            lines.add("for " + region());
            lines.add(cause().orElseThrow());
            lines.add(
                    provedParts().isEmpty()
                            ? "no part of the region is proved"
                            : "proved only for " + CaseSummaries.listed(provedParts()));
            lines.addAll(conditionLines());
            attempt.stated()
                    .filter(verdict -> verdict.outcome() == Verdict.Outcome.HOLDS)
                    .ifPresent(
                            verdict -> lines.add("it holds at the stated sites, where " + Remedy.PROVER_OF_SITES.words()
                                    + " may prove it; " + Remedy.KEPT_RANGE.words() + " leaves one range as it is"));
        } else {
            lines.add(cause().orElseThrow());
            lines.addAll(conditionLines());
        }
        return lines;
    }

    /** Returns the idea of a proof in a few plain lines, or nothing if the claim is not proved. */
    public List<String> idea() {
        if (outcome() != Proof.Outcome.PROVED) {
            return List.of();
        } else if (bySites != null) {
            return List.of("the region is finite: " + bySites.explanation().get(0));
        }
        List<String> lines = new ArrayList<>();
        attempt.forgotten().stream()
                .map(Symbol::name)
                .sorted()
                .forEach(name -> lines.add("it holds with any function in place of " + name));
        lines.addAll(
                Workers.deep(() -> CaseSummaries.summary(attempt.derivation().orElseThrow())));
        return lines;
    }

    /** Returns the theorem and then the paragraphs of its proof, or nothing if the claim is not proved. */
    public List<Passage> passages() {
        List<Passage> passages = new ArrayList<>();
        if (outcome() != Proof.Outcome.PROVED) {
            return passages;
        }
        Exposition.Page page = (text, formulae) -> passages.add(new Passage(text, List.copyOf(formulae)));
        return Workers.deep(() -> {
            List<NonzeroCondition> assumed = new ArrayList<>(doubtfulDivisors());
            attempt.open().claim().query().conditions().stream()
                    .distinct()
                    .forEach(formula -> assumed.add(new NonzeroCondition(formula, null)));
            Exposition.state(attempt.open().theorem(), assumed, page);
            if (bySites != null) {
                page.add(
                        "There are finitely many sites. At each of them, expanding both sides makes them the same.",
                        List.of());
            } else {
                try {
                    Exposition.prove(attempt.derivation().orElseThrow(), attempt.rereading(), page);
                } catch (Refusal unwritable) {
                    passages.subList(1, passages.size()).clear();
                    page.add(
                            Typesetting.escaped("In outline: "
                                            + String.join(
                                                    "; ",
                                                    idea().stream()
                                                            .map(String::strip)
                                                            .toList()))
                                    + ".",
                            List.of());
                }
            }
            return passages;
        });
    }

    /** Returns a LaTeX document with a theorem and its proof for each claim that is proved. It needs the AMS packages. */
    public static String latex(List<OrderProof> proofs) {
        LatexDocument document = new LatexDocument();
        for (OrderProof proof : proofs) {
            List<Passage> passages = proof.passages();
            if (passages.isEmpty()) {
                document.skip(proof.claim().name(), proof.outcome().toString());
            } else {
                document.theorem(
                        proof.claim().name(),
                        page -> passages.forEach(passage -> page.add(passage.text, passage.formulae)));
            }
        }
        return document.text();
    }

    /** Returns a {@code .tau} file that stands alone, with the steps of each claim that is proved as claims for a check. */
    public static String certificate(List<OrderProof> proofs) {
        List<String> heading = new ArrayList<>(
                List.of("The steps of proofs for every order. Each is stated at a few sites, for 'taucheck check'."));
        List<StepClaims.StepClaim> steps = new ArrayList<>();
        for (OrderProof proof : proofs) {
            boolean proved = proof.outcome() == Proof.Outcome.PROVED;
            heading.add(proof.claim().name() + ": " + proof.outcome()
                    + (proved ? " " + proof.explanation().get(0) : ", so it has no steps"));
            if (proved) {
                proof.conditionLines().forEach(line -> heading.add("  " + line));
                steps.addAll(proof.attempt.steps().isEmpty() ? proof.attempt.wholeClaim() : proof.attempt.steps());
            }
        }
        return Workers.deep(() -> CertificateFile.of(heading, steps));
    }

    boolean ranOutOfTime() {
        return bySites != null ? FairShares.stoppedByTime(bySites) : attempt.ranOutOfTime();
    }

    @Override
    public String toString() {
        return claim().name() + " " + outcome() + ": " + String.join("\n    ", explanation());
    }
}
