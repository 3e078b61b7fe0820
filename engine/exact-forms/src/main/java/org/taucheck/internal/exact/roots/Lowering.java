package org.taucheck.internal.exact.roots;

import java.util.function.Function;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Probes;

/**
 * Gives each gate of a circuit its value as a {@link Surd}. Something met late can change what came earlier, as exp(x/2)
 * does after exp(x); the work then starts again with that knowledge. It belongs to one thread with a deep stack.
 */
public final class Lowering {
    private final KnownGenerators generators;
    private final Circuit circuit;
    private final Probes probes;
    private SurdValues field;

    /** Lowers the gates of a circuit. */
    public Lowering(Circuit circuit, Probes probes) {
        this(circuit, probes, new KnownGenerators(false));
    }

    /** As the constructor, for values that are to be printed: a sine stays a sine, and does not become exponentials. */
    public static Lowering forReading(Circuit circuit, Probes probes) {
        return new Lowering(circuit, probes, new KnownGenerators(true));
    }

    private Lowering(Circuit circuit, Probes probes, KnownGenerators generators) {
        this.circuit = circuit;
        this.probes = probes;
        this.generators = generators;
        this.field = new SurdValues(circuit, probes, generators);
    }

    /** Does a task on values that all lie in one field. It may be started several times. */
    public <T> T run(Function<SurdValues, T> task) {
        while (true) {
            try {
                return task.apply(field);
            } catch (KnownGenerators.Changed startAgain) {
                field = new SurdValues(circuit, probes, generators);
            } catch (Fault refused) {
                if (!generators.keepsSines) {
                    throw refused;
                }
                // A power of a cosine, for one, is in reach only as a power of exponentials.
                generators.keepsSines = false;
                field = new SurdValues(circuit, probes, generators);
            }
        }
    }

    /** Decides whether a gate is zero for every choice of signs. */
    public boolean isZero(Gate gate) {
        return run(values -> values.of(gate).parts().values().stream().allMatch(probes::isZero));
    }

    /** Whether a gate that is not zero for all signs seems to be so for some. */
    public boolean seemsZeroForSomeSigns(Gate gate) {
        return run(
                values -> values.of(gate).roots().signum() != 0 && probes.seemsZero(values.ring.norm(values.of(gate))));
    }

    /** See {@link SurdValues#requireDivisor}. */
    public void requireDivisor(Gate divisor, Gate user) {
        run(values -> {
            values.requireDivisor(divisor, user);
            return divisor;
        });
    }

    /** As {@link #isZero}, with the small chance of error of {@link Probes#seemsZero} and no expansion. */
    public boolean seemsZero(Gate gate) {
        return run(values -> values.seemsZero(values.of(gate)));
    }

    /** As {@link #seemsZero}, but false for a gate that has no value outside a series or a derivative. */
    public static boolean seemsZeroIfKnown(Circuit circuit, Probes probes, Gate gate) {
        try {
            return new Lowering(circuit, probes).seemsZero(gate);
        } catch (Fault noValue) {
            return false;
        }
    }
}
