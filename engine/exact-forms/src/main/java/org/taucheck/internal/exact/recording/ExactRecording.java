package org.taucheck.internal.exact.recording;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Probes;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.LoopForecast;
import org.taucheck.internal.evaluator.state.Recording;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.roots.Lowering;
import org.taucheck.internal.exact.series.Laurent;
import org.taucheck.internal.exact.series.Variation;

/** A recording whose series, substitutions and tests for zero are exact. */
public final class ExactRecording extends Recording {
    final Probes probes = new Probes(circuit);

    private final Map<Gate, Variation> variations = new HashMap<>();
    private UnaryOperator<Gate> onSolutions = UnaryOperator.identity();

    /** Starts with an empty circuit. */
    public ExactRecording(SizeLimits limits) {
        super(limits);
    }

    @Override
    public Change substitution(Gate variable, Gate value) {
        Variation variation = variation(variable);
        return new Change(variation.at(value), domain -> variation.at(value, domain));
    }

    @Override
    public Change coefficient(Workspace s, long[] frame, Location place, Gate variable, int order) {
        Variation variation = variation(variable);
        return new Change(
                gate -> {
                    Laurent series = variation.series(gate);
                    expand(s, frame, place, variable, List.of(series), order);
                    return series.at(order);
                },
                variation::ofCoefficients);
    }

    /** Returns how gates change with a declared datum. */
    Variation variation(Gate variable) {
        return variations.computeIfAbsent(
                variable, absent -> new Variation(circuit, variable, gate -> onSolutions.apply(gate)));
    }

    /** Computes some series up to an order, or refuses at a place if that would take too long. */
    void expand(Workspace s, long[] frame, Location place, Gate variable, List<Laurent> series, long order) {
        long limit = s.evaluation.limits.loopSteps();
        variation(variable).computeUpTo(series, order, limit).ifPresent(expected -> {
            throw place.limit(
                    s,
                    frame,
                    "a series of this order would take " + LoopForecast.steps(expected, limit),
                    Limit.LOOP_STEPS);
        });
    }

    @Override
    public boolean isZero(Gate gate) {
        return circuit.aside(
                () -> Lowering.seemsZeroIfKnown(circuit, probes, gate) && new Lowering(circuit, probes).isZero(gate));
    }

    @Override
    protected boolean vanishes(Gate gate) {
        return circuit.aside(() -> new Lowering(circuit, probes).seemsZero(onSolutions.apply(gate)));
    }

    /** Says how to put in the values that equations give, before a gate is tested for zero. */
    void solveBy(UnaryOperator<Gate> solver) {
        onSolutions = solver;
    }

    /** Does a task in which all data count as free, as they do in the equations themselves. */
    <T> T freely(Supplier<T> task) {
        UnaryOperator<Gate> solver = onSolutions;
        onSolutions = UnaryOperator.identity();
        try {
            return task.get();
        } finally {
            onSolutions = solver;
        }
    }
}
