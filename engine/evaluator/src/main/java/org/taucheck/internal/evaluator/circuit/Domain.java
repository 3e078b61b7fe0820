package org.taucheck.internal.evaluator.circuit;

import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where a recorded value exists: the quotients, roots, logarithms, arctangents and generic powers that were taken on the way to
 * it. A factor 0, a derivative or a coefficient may drop such a gate from the value, but never from its domain.
 * Immutable.
 */
public final class Domain {
    /** The domain of a polynomial. */
    public static final Domain EVERYWHERE = new Domain(null, List.of());

    private final @Nullable Gate gate;
    private final List<Domain> parts;

    /**
     * A value with its domain.
     *
     * @param <T> the type of the value
     */
    public record Defined<T>(T value, Domain domain) {}

    private Domain(@Nullable Gate gate, List<Domain> parts) {
        this.gate = gate;
        this.parts = parts;
    }

    /** Returns where the last step of a gate can be taken, if its inputs have values. */
    public static Domain ofStep(Gate gate) {
        boolean partial = gate.kind == Gate.Kind.INVERSE
                || (gate.kind == Gate.Kind.FUNCTION && gate.detail != Elementary.EXP)
                || gate.isGenericPower();
        return partial ? new Domain(gate, List.of()) : EVERYWHERE;
    }

    /** Returns what must not be zero for the last step of a gate to be taken; or null. A root is singular only in a series. */
    public static @Nullable Gate divisorOf(Circuit circuit, Gate step) {
        if (step.isGenericPower()) {
            return divisorOf(circuit, step.inputs.get(0).inputs.get(1));
        } else if (step.detail == Elementary.ARCTAN) {
            return circuit.add(circuit.one(), circuit.pow(step.inputs.get(0), 2));
        }
        return step.kind == Gate.Kind.INVERSE || step.detail == Elementary.LOG ? step.inputs.get(0) : null;
    }

    /** Returns where all of some domains overlap. They are shared, not copied. */
    public static Domain all(List<Domain> domains) {
        List<Domain> parts = new ArrayList<>(domains);
        parts.removeIf(EVERYWHERE::equals);
        return parts.isEmpty() ? EVERYWHERE : parts.size() == 1 ? parts.get(0) : new Domain(null, parts);
    }

    /** Returns the domain after a substitution, which may make a generic power an integer one. */
    public Domain image(UnaryOperator<Gate> substitution) {
        return all(gates().stream()
                .map(substitution)
                .map(step -> ofStep(step.kind == Gate.Kind.POWER ? step.inputs.get(0) : step))
                .toList());
    }

    /** Returns the gates that must have values, in the order in which they were met. */
    public Set<Gate> gates() {
        Set<Gate> gates = new LinkedHashSet<>();
        for (Domain part : Traverser.<Domain>forGraph(domain -> domain.parts).depthFirstPreOrder(this)) {
            if (part.gate != null) {
                gates.add(part.gate);
            }
        }
        return gates;
    }
}
