package org.taucheck.internal.exact.solving;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.evaluator.circuit.Probes;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Constraint;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

/** The equations on some unknowns, solved on whatever window a claim reads. */
public final class SolvedSystem {
    final Unknowns unknowns;
    final LineSource source;
    private final List<Constraint> constraints;
    private final Map<Symbol, Integer> blocks = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private @Nullable WindowChoice windows;
    private @Nullable NonZeroFormulae conditions;

    /** A constraint comes after those on the data that it uses. Nothing is evaluated yet. */
    public SolvedSystem(List<Constraint> constraints, LineSource source, Circuit circuit, Probes probes) {
        this.constraints = constraints;
        this.source = source;
        for (Constraint constraint : constraints) {
            constraint.unknowns().forEach(unknown -> blocks.put(unknown, constraints.indexOf(constraint)));
        }
        this.unknowns = new Unknowns(circuit, probes, blocks.keySet());
    }

    /** Says what is solved for and what is taken as non-zero, once anything has been solved. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Returns what has been taken as non-zero so far. The name of an axis stands for every site. */
    public List<Term> conditions() {
        return conditions == null ? List.of() : conditions.terms();
    }

    Lines lines() {
        return new Lines(constraints, blocks, unknowns, source);
    }

    /** Reads the lines, and tries them together near some values on a window that shows how they meet. */
    WindowChoice windows(List<Indeterminate> read) {
        if (windows != null) {
            return windows;
        }
        Lines lines = lines();
        WindowChoice prepared =
                new WindowChoice(lines, constraints.get(constraints.size() - 1).span());
        for (ScalarLine line : lines.all) {
            Indeterminate leader = line.leader(lines.ranking);
            if (leader != null && line.isIrreducible()) {
                notes.add(line.note(leader));
            }
        }
        if (lines.all.size() > 1) {
            try {
                notes.addAll(prepared.triedTogether(read).problem.notes);
            } catch (Fault tooWide) {
                tooWide.rethrowUnless(Limit.WINDOW);
                notes.add("the lines are tried together only on the values that a claim reads");
            }
        }
        conditions = new NonZeroFormulae(lines);
        windows = prepared;
        return prepared;
    }

    /** Notes that a result rests on some of the cases on a window. */
    void restOn(CaseSearch cases, List<Triangulation> used) {
        used.forEach(Objects.requireNonNull(conditions)::add);
        if (used.stream().anyMatch(Triangulation::isSpecial)) {
            notes.add("the solutions on which a coefficient is zero are a case too");
        }
        if (cases.problem.hasSplit() || !cases.problem.system.all.stream().allMatch(ScalarLine::isIrreducible)) {
            notes.addAll(cases.problem.notes);
        }
    }

    /** Names a case by what is zero in it: among some values, if anything is. */
    String describe(Triangulation solution, List<Indeterminate> read) {
        List<Relation> near = solution.choices.stream()
                .filter(factor -> read.containsAll(factor.values()))
                .toList();
        return (near.isEmpty() ? solution.choices : near)
                .stream()
                        .map(factor -> factor.term(Objects.requireNonNull(conditions)::spelling, 12) + " = 0")
                        .distinct()
                        .collect(Collectors.joining(" and "));
    }

    Fault error(String message) {
        return Span.errorAt(constraints.get(constraints.size() - 1).span(), message);
    }
}
