package org.taucheck.proofs.internal.checker;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.proofs.internal.forms.AtomPolynomial;
import org.taucheck.proofs.internal.reading.Divisors;
import org.taucheck.proofs.internal.reading.Lemma;
import org.taucheck.proofs.internal.reading.Meaning;

/** What the checker accepted of a theorem. Only the checker can make or extend one. */
public final class Derivation {
    /**
     * How a polynomial was shown to be 0.
     *
     * @param goal the polynomial
     * @param argument the accepted argument; null if the goal is 0 as it stands
     * @param identity what a common core left
     * @param subgoals what the other arguments left
     */
    public record Inference(
            AtomPolynomial goal,
            @Nullable Argument argument,
            @Nullable SmallIdentity identity,
            List<Inference> subgoals) {}

    /**
     * A line that holds on a part of the region.
     *
     * @param line its number from 0
     * @param site the loop variables, in counters that run from 0 up
     * @param inference why its residual is 0
     */
    public record Case(int line, Map<Binder, Meaning> site, Inference inference) {}

    /**
     * A part of the region on which a line was not proved.
     *
     * @param line its number from 0
     * @param site as for a case; empty if the region itself could not be read
     * @param cause the step that was beyond the rules
     */
    public record Gap(int line, Map<Binder, Meaning> site, String cause) {}

    private final Theorem theorem;
    private final List<Case> cases = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();
    private List<Lemma> lemmas = List.of();
    private boolean exhausted;

    private final Divisors divisors;
    private @Nullable List<NonzeroCondition> conditions;

    Derivation(Theorem theorem, Divisors divisors) {
        this.divisors = divisors;
        this.theorem = theorem;
    }

    /** Returns a copy, which a checker that was abandoned cannot extend. */
    public synchronized Derivation snapshot() {
        Derivation copy = new Derivation(theorem, divisors);
        copy.cases.addAll(cases);
        copy.gaps.addAll(gaps);
        copy.lemmas = lemmas;
        copy.conditions = conditions;
        copy.exhausted = exhausted;
        return copy;
    }

    public Theorem theorem() {
        return theorem;
    }

    /** Whether the cases cover the whole region for every line. */
    public boolean isProof() {
        return exhausted && gaps.isEmpty();
    }

    public List<Case> cases() {
        return Collections.unmodifiableList(cases);
    }

    public List<Gap> gaps() {
        return Collections.unmodifiableList(gaps);
    }

    public List<Lemma> lemmas() {
        return lemmas;
    }

    /** Returns what the cases take as non-zero. It needs a deep stack. */
    public List<NonzeroCondition> conditions() {
        if (conditions == null) {
            conditions = cases.isEmpty() ? List.of() : new DivisorConditions(theorem, divisors).all();
        }
        return conditions;
    }

    synchronized void add(Case proved) {
        cases.add(proved);
    }

    synchronized void add(Gap gap) {
        gaps.add(gap);
    }

    synchronized void close(List<Lemma> used, List<NonzeroCondition> needed) {
        conditions = needed;
        lemmas = used;
        exhausted = true;
    }
}
