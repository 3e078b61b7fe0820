package org.taucheck.internal.exact.solving;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.evaluator.circuit.Probes;
import org.taucheck.internal.exact.roots.Lowering;
import org.taucheck.internal.terms.tree.Symbol;

/** Finds the values of a system's unknowns in gates. */
final class Unknowns {
    final Circuit circuit;
    final Probes probes;

    /** Whether a gate rests on one. */
    final Predicate<Gate> areIn;

    final Set<Symbol> symbols;

    Unknowns(Circuit circuit, Probes probes, Set<Symbol> symbols) {
        this.circuit = circuit;
        this.probes = probes;
        this.symbols = symbols;
        this.areIn = Gate.restingOn(this::isOne);
    }

    boolean isOne(Gate gate) {
        Indeterminate meaning = circuit.meaning(gate);
        return meaning != null && symbols.contains(meaning.symbol());
    }

    /** Returns those on which some gates rest. */
    List<Indeterminate> in(List<Gate> gates) {
        return Gate.below(gates, areIn.negate()).stream()
                .filter(this::isOne)
                .map(gate -> Objects.requireNonNull(circuit.meaning(gate)))
                .toList();
    }

    /** Returns what a gate divides by, the innermost first. */
    static List<Gate> divisorsIn(Gate root) {
        return Gate.below(List.of(root), gate -> false).stream()
                .filter(gate -> gate.kind == Gate.Kind.INVERSE)
                .map(gate -> gate.inputs.get(0))
                .toList();
    }

    /** Decides whether a gate is zero whatever the unknowns are. */
    boolean isZero(Gate gate) {
        return Lowering.seemsZeroIfKnown(circuit, probes, gate) && new Lowering(circuit, probes).isZero(gate);
    }
}
