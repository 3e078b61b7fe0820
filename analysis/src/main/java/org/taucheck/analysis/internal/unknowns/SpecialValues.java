package org.taucheck.analysis.internal.unknowns;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.internal.circuit.Circuit;
import org.taucheck.lattice.internal.circuit.Gate;
import org.taucheck.lattice.internal.circuit.GateTerms;
import org.taucheck.lattice.internal.circuit.Indeterminate;
import org.taucheck.lattice.internal.circuit.Layout;
import org.taucheck.lattice.internal.recording.CompiledConstraints;
import org.taucheck.lattice.internal.runtime.Recording;
import org.taucheck.lattice.internal.shared.Builtins;
import org.taucheck.lattice.internal.shared.Query;
import org.taucheck.lattice.internal.solving.Degenerations;
import org.taucheck.lattice.internal.solving.SolvedSystem;
import org.taucheck.lattice.internal.term.Loops;
import org.taucheck.lattice.internal.term.Term;
import org.taucheck.lattice.internal.term.Terms;
import org.taucheck.notation.internal.shared.Program;
import org.taucheck.verification.internal.shared.Residuals;

/**
 * The values of the unknowns at which a claim is no special case of its generic self, though its residual does not show
 * them: a series starts at another order there, or an equation after {@code solving} degenerates.
 */
final class SpecialValues {
    /** For each case, the terms that are zero in it. */
    private final Set<List<Term>> cases = new LinkedHashSet<>();

    /** Says where further cases may lie. */
    final Set<String> gaps = new LinkedHashSet<>();

    private final Program program;
    private final List<String> unknowns;

    SpecialValues(Program program, List<String> unknowns, List<SiteConditions.Instance> instances) {
        this.program = program;
        this.unknowns = unknowns;
        Degenerations degenerations = new Degenerations(Set.copyOf(unknowns));
        for (SiteConditions.Instance instance : instances) {
            Circuit circuit = Recording.circuit(program.sizeLimits());
            List<Gate> made = new ArrayList<>();
            circuit.listen(made::add);
            instance.claim()
                    .asking(Layout.Purpose.SAMPLE)
                    .over(circuit.recordingDraw())
                    .at(instance.site());
            circuit.listen(gate -> {});
            List<Indeterminate> read = made.stream()
                    .flatMap(gate -> Stream.ofNullable(circuit.meaning(gate)))
                    .toList();
            if (hasSeries(program)) {
                addDivisors(circuit, made);
            }
            for (SolvedSystem system :
                    CompiledConstraints.systemsIn(instance.claim().query().terms(), program.sizeLimits())) {
                degenerations.add(system, read);
            }
        }
        cases.addAll(degenerations.cases());
        for (String line : degenerations.unsettled()) {
            gaps.add("at special values of the unknowns " + line
                    + " may degenerate in ways or at sites that were not tried; try a value with --set");
        }
    }

    static boolean hasSeries(Program program) {
        return Terms.callsIn(program.terms()).stream()
                .anyMatch(call -> Builtins.isRemainder(call) || SiteAtoms.calls(call, "coeff"));
    }

    /** The series of a quotient, a root or a logarithm divides by its leading coefficient, even if no term then has it. */
    private void addDivisors(Circuit circuit, List<Gate> made) {
        Predicate<Gate> hasUnknown = Gate.restingOn(gate -> {
            Indeterminate datum = circuit.meaning(gate);
            return datum != null
                    && Terms.reachedFrom(List.of(datum.term())).stream()
                            .anyMatch(symbol -> unknowns.contains(symbol.name()));
        });
        for (Gate gate : made) {
            if (gate.kind == Gate.Kind.INVERSE && hasUnknown.test(gate)) {
                GateTerms.of(circuit, gate.inputs.get(0))
                        .ifPresentOrElse(
                                divisor -> cases.add(List.of(divisor)),
                                () -> gaps.add("the values at which the series of " + GateTerms.placeOf(gate)
                                        + " starts at another order were not tried"));
            }
        }
    }

    /** Hands on the conditions of each case, which are those of the claims that its terms are zero. */
    void forEach(Consumer<SiteConditions> action) {
        Query oneSite = Query.of(Terms.ZERO, Loops.NONE, program.sizeLimits());
        for (List<Term> terms : cases) {
            SiteConditions conditions;
            try {
                conditions = new SiteConditions(
                        program,
                        unknowns,
                        terms.stream()
                                .map(term -> program.query(term.toString()).terms())
                                .map(read -> new SiteConditions.Instance(Residuals.sumOf("case", read, oneSite), 0))
                                .toList());
            } catch (InputException | DivisionByZeroException noEquation) {
                gaps.add("the values at which " + terms.get(0) + " is zero were not tried");
                continue;
            }
            if (conditions.equations().isEmpty()) {
                gaps.add(terms.get(0)
                        + " is zero on every solution, and the values at which what follows it is were not tried");
            } else {
                action.accept(conditions);
            }
        }
    }
}
