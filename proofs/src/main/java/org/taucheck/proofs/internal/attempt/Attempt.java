package org.taucheck.proofs.internal.attempt;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.internal.terms.statements.Assertion;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.LimitException;
import org.taucheck.proofs.internal.checker.Checker;
import org.taucheck.proofs.internal.checker.Derivation;
import org.taucheck.proofs.internal.checker.NonzeroCondition;
import org.taucheck.proofs.internal.reading.TermReader;
import org.taucheck.proofs.internal.report.Rereading;
import org.taucheck.proofs.internal.report.SiteNames;
import org.taucheck.proofs.internal.report.StatedConditions;
import org.taucheck.proofs.internal.report.StepClaims;
import org.taucheck.proofs.internal.search.Generalisations;
import org.taucheck.proofs.internal.search.Strategist;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;
import org.taucheck.verification.internal.residuals.Residuals;

/** Works on one claim for a span of time. Sampling can show a failure or withhold a proof; it never grants one. */
public final class Attempt {
    private static final Duration LONGEST_NEAR_PROBES = Duration.ofSeconds(3);
    private static final Duration LONGEST_FAR_PROBES = Duration.ofSeconds(5);

    private final OpenClaim open;
    private final Verifier verifier;

    private @Nullable Verdict stated;
    private @Nullable Verdict failure;
    private boolean holdsSomewhere;
    private @Nullable Derivation derivation;
    private Set<Symbol> forgotten = Set.of();
    private List<StepClaims.StepClaim> steps = List.of();
    private @Nullable String doubt;
    private @Nullable String unevaluable;
    private boolean outOfTime;
    private List<StepClaims.StepClaim> witnesses = List.of();

    private Attempt(OpenClaim open, Verifier verifier) {
        this.open = open;
        this.verifier = verifier;
    }

    /**
     * Makes the attempt.
     *
     * @throws Fault if the claim cannot be evaluated at its stated sites
     */
    public static Attempt on(OpenClaim open, long seed, Duration time) {
        Deadline end = Deadline.after(time);
        Attempt now = new Attempt(open, Verifier.seeded(seed).withTrials(1)).after(time, Attempt::checkStated);
        if (now.outOfTime || now.failure != null) {
            return now;
        }
        now = now.probed(
                () -> FurtherSites.near(open),
                Comparators.min(LONGEST_NEAR_PROBES, end.left().dividedBy(5)));
        now.outOfTime = false;
        if (now.failure != null || !now.holdsSomewhere) {
            return now;
        }
        return now.after(end.left().multipliedBy(4).dividedBy(5), Attempt::derive)
                .testedUntil(end);
    }

    /** Checks a proof, or looks for a failure in the gaps of a derivation. */
    private Attempt testedUntil(Deadline end) {
        if (isProved() && unevaluable != null) {
            doubt = "it cannot be evaluated beyond the stated sites: "
                    + unevaluable.lines().findFirst().orElse("");
        } else if (isProved()) {
            return after(end.left(), Attempt::checkProof);
        } else if (derivation != null) {
            List<Derivation.Gap> gaps = List.copyOf(derivation.gaps());
            Duration allowed = Comparators.min(LONGEST_FAR_PROBES, end.left());
            Attempt next = probed(() -> FurtherSites.far(open, gaps), allowed);
            next.outOfTime = outOfTime || (next.outOfTime && allowed.compareTo(LONGEST_FAR_PROBES.dividedBy(2)) < 0);
            return next;
        }
        return this;
    }

    /** Returns the state that a step reaches in some time. It is a copy, since the step may be abandoned and run on. */
    private Attempt after(Duration time, Consumer<Attempt> step) {
        Attempt reduction = snapshot();
        boolean finished = Deadline.run(time, () -> step.accept(reduction));
        Attempt next = reduction.snapshot();
        next.outOfTime = !finished;
        return next;
    }

    private synchronized Attempt snapshot() {
        Attempt copy = new Attempt(open, verifier);
        copy.stated = stated;
        copy.failure = failure;
        copy.holdsSomewhere = holdsSomewhere;
        copy.derivation = derivation == null ? null : derivation.snapshot();
        copy.forgotten = forgotten;
        copy.steps = steps;
        copy.doubt = doubt;
        copy.unevaluable = unevaluable;
        copy.witnesses = witnesses;
        return copy;
    }

    private void checkStated() {
        Verdict verdict = verifier.check(open.claim());
        synchronized (this) {
            stated = note(verdict);
        }
    }

    private void checkProof() {
        requireWitnesses();
        if (doubt == null) {
            crossCheck();
        }
    }

    private synchronized Verdict note(Verdict verdict) {
        failure = verdict.outcome() == Verdict.Outcome.FAILS ? verdict : failure;
        holdsSomewhere |=
                verdict.outcome() != Verdict.Outcome.VACUOUS && verdict.sites().contains(Verdict.SiteResult.HOLDS);
        return verdict;
    }

    private Attempt probed(Supplier<Stream<Residuals>> probes, Duration time) {
        return open.theorem().unbounded().isEmpty() ? snapshot() : after(time, reduction -> reduction.probe(probes));
    }

    /** A probe within the region that cannot be evaluated rules out a proof, unless only a limit stopped it. */
    private void probe(Supplier<Stream<Residuals>> probes) {
        for (Residuals probe : probes.get().toList()) {
            try {
                note(verifier.check(probe));
            } catch (LimitException tooLarge) {
                continue;
            } catch (Fault fault) {
                unevaluable = fault.getMessage();
            }
            if (failure != null) {
                return;
            }
        }
    }

    private Optional<Verdict> sample(Residuals probe) {
        try {
            return Optional.of(verifier.check(probe));
        } catch (Fault outsideTheDefinitions) {
            return Optional.empty();
        }
    }

    /** If the formulae of the entries stand in the way, tries again for arbitrary functions in their place. */
    private void derive() {
        Checker first =
                new Checker(open.theorem(), new Strategist(open.theorem().lines(), Set.of()));
        derivation = first.derivation();
        if (first.run().isProof()) {
            return;
        }
        for (Set<Symbol> entries : Generalisations.of(open.theorem())) {
            Derivation general =
                    new Checker(open.theorem(), new Strategist(open.theorem().lines(), entries)).run();
            if (general.isProof()) {
                synchronized (this) {
                    derivation = general;
                    forgotten = entries;
                }
                return;
            }
        }
    }

    /** A proof under conditions says nothing of a case in which they never hold. */
    private void requireWitnesses() {
        Derivation proof = Objects.requireNonNull(derivation);
        if (conditions().isEmpty()) {
            return;
        }
        List<StepClaims.StepClaim> found = new ArrayList<>();
        for (Derivation.Case each : proof.cases()) {
            List<Assertion> sites = Refusal.orNothing(
                            () -> StatedConditions.witnesses(open.claim().name(), proof, each))
                    .orElse(List.of());
            Optional<Assertion> witness = sites.stream().filter(this::hasValue).findFirst();
            if (witness.isEmpty()) {
                String part = SiteNames.describe(each.site(), open.theorem());
                doubt = "its divisors were not seen to be non-zero at any site"
                        + (part.isEmpty() ? "" : " with " + part);
                return;
            }
            found.add(new StepClaims.StepClaim(witness.get(), "The claim, at a site where its conditions hold."));
        }
        witnesses = found;
    }

    private boolean hasValue(Assertion site) {
        return sample(open.step(site))
                .filter(verdict -> verdict.outcome() != Verdict.Outcome.UNDEFINED)
                .isPresent();
    }

    /**
     * Returns what the proved cases take as non-zero. A check shows that a divisor is not zero at its own sites, which
     * settles a finite region, and a condition that is the same at all sites.
     */
    public List<NonzeroCondition> conditions() {
        if (derivation == null
                || (open.theorem().unbounded().isEmpty()
                        && stated != null
                        && stated.outcome() == Verdict.Outcome.HOLDS)) {
            return List.of();
        }
        return Workers.deep(derivation::conditions).stream()
                .filter(condition -> witnesses.isEmpty()
                        || condition.call() != null
                        || !Terms.freeVariables(condition.formula()).isEmpty())
                .toList();
    }

    /** The second line of defence: each step goes through the evaluator, which shares nothing with the checker. */
    private void crossCheck() {
        List<StepClaims.StepClaim> all;
        try {
            all = StepClaims.of(open.claim().name(), Objects.requireNonNull(derivation), rereading());
        } catch (Refusal unwritable) {
            return;
        }
        List<StepClaims.StepClaim> confirmed = new ArrayList<>();
        steps = all;
        for (StepClaims.StepClaim step : all) {
            Verdict.Outcome outcome =
                    sample(open.step(step.claim())).map(Verdict::outcome).orElse(null);
            if (outcome == Verdict.Outcome.FAILS) {
                doubt = "a proof was found, but its step "
                        + Printer.tau().print(step.claim().lines().get(0))
                        + " fails a check; this is a fault in taucheck";
                return;
            } else if (outcome == Verdict.Outcome.HOLDS) {
                confirmed.add(step);
            }
        }
        steps = confirmed;
    }

    /** Returns rereading for a report. */
    public Rereading rereading() {
        Function<Set<Symbol>, TermReader> forgetting =
                symbols -> new TermReader(new Strategist(open.theorem().lines(), symbols));
        return new Rereading(forgetting.apply(forgotten), forgetting.apply(Generalisations.elementsOf(open.theorem())));
    }

    public OpenClaim open() {
        return open;
    }

    public boolean isProved() {
        return derivation != null && derivation.isProof() && failure == null && doubt == null;
    }

    /** Whether more time might settle it, or finish the checks of its steps. */
    public boolean ranOutOfTime() {
        return outOfTime && failure == null;
    }

    /** Returns the verdict at the stated sites. */
    public Optional<Verdict> stated() {
        return Optional.ofNullable(stated);
    }

    /** Returns a check that fails, at the stated sites or beyond them. */
    public Optional<Verdict> failure() {
        return Optional.ofNullable(failure);
    }

    /** Whether some site was seen to hold, with terms that are not all 0. */
    public boolean holdsSomewhere() {
        return holdsSomewhere;
    }

    public Optional<Derivation> derivation() {
        return Optional.ofNullable(derivation);
    }

    /** Returns the functions whose formulae the proof does not use. */
    public Set<Symbol> forgotten() {
        return forgotten;
    }

    /** Returns the steps, without any that the evaluator found vacuous or undefined at their sample sites. */
    public List<StepClaims.StepClaim> steps() {
        return steps;
    }

    /** Returns the claim itself at some sites where it has a value, for a proof that has no smaller steps. */
    public List<StepClaims.StepClaim> wholeClaim() {
        return stated != null && stated.outcome() == Verdict.Outcome.UNDEFINED && !witnesses.isEmpty()
                ? witnesses
                : open.statedLines();
    }

    /** Returns why a proof that the checker accepted is withheld. */
    public Optional<String> doubt() {
        return Optional.ofNullable(doubt);
    }
}
