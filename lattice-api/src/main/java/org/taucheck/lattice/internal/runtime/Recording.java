package org.taucheck.lattice.internal.runtime;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.taucheck.lattice.internal.algebraic.Lowering;
import org.taucheck.lattice.internal.circuit.Circuit;
import org.taucheck.lattice.internal.circuit.Gate;
import org.taucheck.lattice.internal.circuit.Indeterminate;
import org.taucheck.lattice.internal.circuit.Probes;
import org.taucheck.lattice.internal.series.Laurent;
import org.taucheck.lattice.internal.series.Variation;
import org.taucheck.lattice.internal.term.SizeLimits;
import org.taucheck.lattice.internal.term.Symbol;

/** What an evaluation keeps when its ring is a circuit that may hold functions and roots. */
public final class Recording {
    public final Circuit circuit;
    public final Probes probes;
    private final Map<Symbol, GenericArray> arrays = new HashMap<>();
    private final Map<Gate, Variation> variations = new HashMap<>();
    private UnaryOperator<Gate> onSolutions = UnaryOperator.identity();

    Recording(Circuit circuit) {
        this.circuit = circuit;
        this.probes = new Probes(circuit);
    }

    /** Returns a fresh circuit under some limits. */
    public static Circuit circuit(SizeLimits limits) {
        return new Circuit(limits.integerBits(), limits.listSize() / 2, "--max-list");
    }

    Gate datum(GenericArray array, Indeterminate value) {
        arrays.put(value.symbol(), array);
        return circuit.datum(value);
    }

    /** Returns the data met so far that are set to a number, and have yet to be given it. */
    public List<Symbol> dataThatAreSet() {
        return arrays.keySet().stream()
                .filter(Symbol::isSetLast)
                .sorted(Comparator.comparing(Symbol::name))
                .toList();
    }

    GenericArray arrayOf(Indeterminate value) {
        return Objects.requireNonNull(arrays.get(value.symbol()));
    }

    /** Returns how gates change with a declared datum. */
    public Variation variation(Gate variable) {
        return variations.computeIfAbsent(
                variable, absent -> new Variation(circuit, variable, gate -> onSolutions.apply(gate)));
    }

    /** Computes some series up to an order, or refuses at a place if that would take too long. */
    public void expand(Workspace s, long[] frame, Location place, Gate variable, List<Laurent> series, long order) {
        long limit = s.evaluation.limits.loopSteps();
        variation(variable).computeUpTo(series, order, limit).ifPresent(expected -> {
            throw place.limit(
                    s,
                    frame,
                    "a series of this order would take " + LoopForecast.steps(expected, limit),
                    "--max-steps");
        });
    }

    /** Whether a gate is certain to be zero. */
    boolean isZero(Gate gate) {
        return circuit.aside(
                () -> Lowering.seemsZeroIfKnown(circuit, probes, gate) && new Lowering(circuit, probes).isZero(gate));
    }

    boolean vanishes(Gate gate) {
        return circuit.aside(() -> new Lowering(circuit, probes).seemsZero(onSolutions.apply(gate)));
    }

    /** Says how to put in the values that equations give, before a gate is tested for zero. */
    public void solveBy(UnaryOperator<Gate> solver) {
        onSolutions = solver;
    }

    /** Does a task in which all data count as free, as they do in the equations themselves. */
    public <T> T freely(Supplier<T> task) {
        UnaryOperator<Gate> solver = onSolutions;
        onSolutions = UnaryOperator.identity();
        try {
            return task.get();
        } finally {
            onSolutions = solver;
        }
    }
}
