package org.taucheck.lattice.internal.recording;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.internal.algebraic.Factors;
import org.taucheck.lattice.internal.algebraic.Lowering;
import org.taucheck.lattice.internal.circuit.Circuit;
import org.taucheck.lattice.internal.circuit.Domain;
import org.taucheck.lattice.internal.circuit.Elementary;
import org.taucheck.lattice.internal.circuit.Gate;
import org.taucheck.lattice.internal.circuit.GateTerms;
import org.taucheck.lattice.internal.runtime.Recording;
import org.taucheck.lattice.internal.solving.Solutions;
import org.taucheck.lattice.internal.solving.SolvedSystem;
import org.taucheck.lattice.internal.term.Term;

/**
 * Some recorded values as the verdict sees them: on the general solutions, and then at the variables that are set. All
 * that was taken as non-zero on the way is confirmed on these.
 */
final class FinalValues {
    final Solutions solutions;
    final Settings settings;

    private final Recording recording;
    private final Circuit circuit;
    private final Domain domain;

    /** Solves around the values that some gates and their domain read. */
    FinalValues(Recording recording, List<SolvedSystem> systems, List<Gate> read, Domain domain) {
        this.recording = recording;
        this.circuit = recording.circuit;
        this.domain = domain;
        List<Gate> all = new ArrayList<>(read);
        if (!systems.isEmpty()) {
            domain.gates().stream()
                    .filter(gate -> gate.detail != Elementary.SQRT)
                    .forEach(all::add);
        }
        this.settings = new Settings(recording);
        this.solutions = new Solutions(circuit, recording.probes, systems, all, settings::of);
    }

    /** Returns the map from a recorded gate to its final value, for the windows that have been chosen. */
    UnaryOperator<Gate> values() {
        requireRegularPoint();
        return gate -> settings.of(solutions.of(gate));
    }

    /** The solutions near a point say nothing of those at it, if a coefficient that they divide by vanishes there. */
    private void requireRegularPoint() {
        for (Gate condition : settings.areAny() ? solutions.nonZero() : List.<Gate>of()) {
            try {
                new Lowering(circuit, recording.probes).requireDivisor(settings.of(condition), condition);
            } catch (DivisionByZeroException singular) {
                throw settings.error(
                        GateTerms.of(circuit, condition).map(Term::toString).orElse("a coefficient")
                                + ", which 'solving' takes as non-zero, is zero at " + settings
                                + "\nThat is a singular point of the equation. Set another value, or leave the variable generic.");
            }
        }
    }

    /**
     * Confirms the domain, apart from the steps that every trial takes anyway.
     *
     * @throws DivisionByZeroException if a divisor is zero
     * @throws InputException if that cannot be told
     */
    void confirm(Predicate<Gate> takenByTrials) {
        Set<Gate> confirmed = new HashSet<>();
        Map<Gate, Gate> open = new LinkedHashMap<>();
        for (Gate step : domain.image(values()).gates()) {
            Gate divisor = Domain.divisorOf(circuit, step);
            if (divisor != null && takenByTrials.test(step)) {
                confirmed.add(divisor);
            } else if (divisor != null) {
                open.putIfAbsent(divisor, step);
            }
        }
        Lowering lowering = new Lowering(circuit, recording.probes);
        for (Map.Entry<Gate, Gate> condition : open.entrySet()) {
            Gate divisor = condition.getKey();
            for (Gate factor : confirmed.contains(divisor) ? Set.<Gate>of() : Factors.of(circuit, divisor)) {
                try {
                    lowering.requireDivisor(factor, condition.getValue());
                } catch (InputException perhapsOnlyBesideTheOthers) {
                    lowering = new Lowering(circuit, recording.probes);
                    lowering.requireDivisor(factor, condition.getValue());
                }
            }
        }
    }
}
