package org.taucheck.internal.exact.solving;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.evaluator.circuit.Probes;
import org.taucheck.internal.exact.solving.WindowProblem.Depth;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Constraint;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

/** The equations on some unknowns, solved on whatever window a claim reads. */
public final class SolvedSystem {
    final Unknowns unknowns;
    final LineSource source;
    private final List<Constraint> constraints;
    private final Set<String> notes = new LinkedHashSet<>();
    private @Nullable WindowChoice windows;
    private @Nullable NonZeroFormulae conditions;

    /** For the reading in which the unknowns that are in doubt are held constant. */
    private @Nullable WindowChoice windowsIfHeld;

    /** A constraint comes after those on the data that it uses. Nothing is evaluated yet. */
    public SolvedSystem(List<Constraint> constraints, LineSource source, Circuit circuit, Probes probes) {
        this.constraints = constraints;
        this.source = source;
        this.unknowns = new Unknowns(circuit, probes, constraints);
    }

    /** Says what is solved for and what is taken as non-zero, once anything has been solved. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Returns what has been taken as non-zero so far. The name of an axis stands for every site. */
    public List<Term> conditions() {
        return windows == null || conditions == null ? List.of() : conditions.terms();
    }

    Lines lines() {
        return Readings.withCoefficientsHeld(Lines.of(constraints, unknowns, source));
    }

    void note(String note) {
        notes.add(note);
    }

    /** Reads the lines, and tries them together near some values on a window that shows how they meet. */
    WindowChoice windows(List<Indeterminate> read) {
        if (windows != null) {
            return windows;
        }
        Lines lines = lines();
        WindowChoice prepared = new WindowChoice(lines, span());
        conditions = new NonZeroFormulae(lines);
        notes.addAll(conditions.notes);
        notes.addAll(lines.motion.notes());
        if (lines.all.size() > 1) {
            CaseSearch together = prepared.triedTogether(read);
            if (together.isEmpty() && together.isTooLarge()) {
                notes.add("the lines are tried together only on the values that a claim reads");
            } else if (together.isEmpty()) {
                throw together.gap().orElseThrow();
            } else {
                notes.addAll(together.problem.notes);
            }
        }
        windows = prepared;
        return prepared;
    }

    /** Notes that a result rests on a case. */
    void restOn(Triangulation used) {
        Objects.requireNonNull(conditions).add(used);
        if (used.isSpecial()) {
            notes.add("the solutions on which a coefficient is zero are a case too");
        }
        if (used.problem.hasSplit() || !used.problem.system.all.stream().allMatch(ScalarLine::isIrreducible)) {
            notes.addAll(used.problem.notes);
        }
    }

    /**
     * Returns the most telling of the cases in which a claim fails.
     *
     * @throws Fault if those may be no solutions in the sense that is meant
     */
    Triangulation counterexample(
            List<Indeterminate> read,
            CaseSearch cases,
            Predicate<Triangulation> holds,
            Predicate<Triangulation> fails) {
        Lines lines = windows(read).system;
        windows(read).requirePreservingFlows();
        if (!Readings.inDoubt(lines).isEmpty()) {
            if (windowsIfHeld == null) {
                windowsIfHeld = new WindowChoice(lines.holding(Readings.inDoubt(lines)), span());
            }
            CaseSearch held = windowsIfHeld.confirming(read, windowsIfHeld.narrow(read, Depth.LINES), holds, fails);
            if (held.first(fails).isEmpty() && !held.isImpossible()) {
                throw error("the claim is false if the unknowns change as their equations do, but "
                        + (held.gap().isEmpty() ? "not" : "perhaps not") + " if they are constant"
                        + windowsIfHeld.system.motion.advice()
                        + "\nIf they are constant, write a line for each coefficient that is to be compared.");
            }
        }
        Triangulation any = cases.first(fails).orElseThrow();
        Optional<Triangulation> telling =
                cases.first(fails.and(each -> each.zeroField().isEmpty()));
        if (telling.isEmpty() && !lines.motion.lacking().isEmpty()) {
            Symbol zero = any.zeroField().orElseThrow();
            throw error("the claim is false only where " + zero + " is zero"
                    + "\nTo leave that case out, divide an equation by " + zero + "." + lines.motion.advice());
        }
        return telling.orElse(any);
    }

    String describe(Triangulation solution, List<Indeterminate> read) {
        return Objects.requireNonNull(conditions).describe(solution, read);
    }

    Fault error(String message) {
        return Span.errorAt(span(), message);
    }

    private @Nullable Span span() {
        return constraints.get(constraints.size() - 1).span();
    }
}
