package org.taucheck.internal.exact.roots;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;

/** Takes a gate apart as far as that needs no arithmetic, to ask of each piece whether it is zero. */
public final class Factors {
    private Factors() {}

    /** Returns gates of which one is zero exactly if the given one is, provided that it has a value. */
    public static Set<Gate> of(Circuit circuit, Gate product) {
        Set<Gate> factors = new LinkedHashSet<>();
        for (Gate gate : Gate.below(List.of(product), part -> !vanishesWithItsInputs(part))) {
            if (gate.detail == Elementary.LOG) {
                factors.addAll(of(circuit, circuit.subtract(gate.inputs.get(0), circuit.one())));
            } else if (!vanishesWithItsInputs(gate)
                    && gate.kind != Gate.Kind.INVERSE
                    && gate.detail != Elementary.EXP) {
                factors.add(gate);
            }
        }
        return factors;
    }

    private static boolean vanishesWithItsInputs(Gate gate) {
        return switch (gate.kind) {
            case PRODUCT, NEGATION, POWER -> true;
            default -> gate.detail == Elementary.SQRT || gate.detail == Elementary.ARCTAN;
        };
    }
}
