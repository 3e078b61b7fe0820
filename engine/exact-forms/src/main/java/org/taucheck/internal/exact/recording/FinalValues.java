package org.taucheck.internal.exact.recording;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Domain;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.GateTerms;
import org.taucheck.internal.exact.roots.Factors;
import org.taucheck.internal.exact.roots.Lowering;
import org.taucheck.internal.exact.solving.Solutions;
import org.taucheck.internal.exact.solving.SolvedSystem;
import org.taucheck.internal.terms.tree.Term;

/**
 * Some recorded values as the verdict sees them: on the general solutions, and then at the variables that are set. All
 * that was taken as non-zero on the way is confirmed on these.
 */
final class FinalValues {
    final Solutions solutions;
    final Settings settings;

    private final ExactRecording recording;
    private final Circuit circuit;
    private final Domain domain;

    /** Solves around the values that some gates and their domain read. */
    FinalValues(ExactRecording recording, List<SolvedSystem> systems, List<Gate> read, Domain domain) {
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
        this.solutions = new Solutions(circuit, systems, all, settings::of);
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
            } catch (ZeroDivisor singular) {
                throw settings.error(
                        GateTerms.of(circuit, condition).map(Term::toString).orElse("a coefficient")
                                + ", which 'solving' takes as non-zero, is zero at " + settings
                                + "\nThat is a singular point of the equation. Set another value, or leave the variable generic.");
            }
        }
    }

    /**
     * Confirms the domain, apart from the steps that every trial takes anyway, and returns the divisors of the others.
     *
     * @throws ZeroDivisor if a divisor is zero
     * @throws Fault if that cannot be told
     */
    List<Gate> confirm(Predicate<Gate> takenByTrials) {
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
        open.keySet().removeAll(confirmed);
        for (Map.Entry<Gate, Gate> condition : open.entrySet()) {
            for (Gate factor : Factors.of(circuit, condition.getKey())) {
                try {
                    lowering.requireDivisor(factor, condition.getValue());
                } catch (Fault perhapsOnlyBesideTheOthers) {
                    lowering = new Lowering(circuit, recording.probes);
                    lowering.requireDivisor(factor, condition.getValue());
                }
            }
        }
        return List.copyOf(open.keySet());
    }
}
