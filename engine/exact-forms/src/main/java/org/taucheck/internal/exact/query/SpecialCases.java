package org.taucheck.internal.exact.query;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.GateTerms;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.evaluator.state.Recording;
import org.taucheck.internal.exact.recording.CompiledConstraints;
import org.taucheck.internal.exact.recording.ExactRecording;
import org.taucheck.internal.exact.solving.Degenerations;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/**
 * The values of some constants at which a claim is no special case of its generic self, though its residual does not show
 * them: a series starts at another order there, or an equation after {@code solving} degenerates.
 */
public final class SpecialCases {
    private final Set<String> constants;
    private final boolean series;
    private final Degenerations degenerations;
    private final Set<List<Term>> divisors = new LinkedHashSet<>();
    private final Set<String> longDivisors = new LinkedHashSet<>();

    /** The constants are params, by name. Divisors are only collected if there may be a series. */
    public SpecialCases(Set<String> constants, boolean series) {
        this.constants = constants;
        this.series = series;
        this.degenerations = new Degenerations(constants);
    }

    /** Adds the cases at one site of a query of some lines, which must not have been evaluated there before. */
    public void add(Query query, int site) {
        Recording recording = new ExactRecording(query.limits());
        Circuit circuit = recording.circuit;
        List<Gate> made = new ArrayList<>();
        circuit.listen(made::add);
        query.over(recording.draw()).equationsAt(site);
        circuit.listen(gate -> {});
        if (series) {
            addDivisors(circuit, made);
        }
        List<Indeterminate> read = made.stream()
                .flatMap(gate -> Stream.ofNullable(circuit.meaning(gate)))
                .toList();
        CompiledConstraints.systemsIn(query.terms(), query.limits()).forEach(system -> degenerations.add(system, read));
    }

    /** The series of a quotient, a root or a logarithm divides by its leading coefficient, even if no term then has it. */
    private void addDivisors(Circuit circuit, List<Gate> made) {
        Predicate<Gate> hasConstant = Gate.restingOn(gate -> {
            Indeterminate datum = circuit.meaning(gate);
            return datum != null
                    && Terms.reachedFrom(List.of(datum.term())).stream()
                            .anyMatch(symbol -> constants.contains(symbol.name()));
        });
        for (Gate gate : made) {
            if (gate.kind == Gate.Kind.INVERSE && hasConstant.test(gate)) {
                GateTerms.of(circuit, gate.inputs.get(0))
                        .ifPresentOrElse(
                                divisor -> divisors.add(List.of(divisor)),
                                () -> longDivisors.add(GateTerms.placeOf(gate)));
            }
        }
    }

    /** Returns, for each case, the terms that are zero in it. They are only for printing. */
    public List<List<Term>> cases() {
        return Stream.concat(divisors.stream(), degenerations.cases().stream()).toList();
    }

    /** Returns the text of the divisors whose leading coefficients are too long to give a case. */
    public List<String> longDivisors() {
        return List.copyOf(longDivisors);
    }

    /** Returns the titles of the lines that may degenerate in further ways. */
    public List<String> unsettledLines() {
        return degenerations.unsettled();
    }
}
