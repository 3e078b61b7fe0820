package org.taucheck.lattice.internal.solving;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.taucheck.lattice.internal.circuit.Circuit;
import org.taucheck.lattice.internal.circuit.Gate;
import org.taucheck.lattice.internal.circuit.Indeterminate;
import org.taucheck.lattice.internal.term.Symbol;

/** Finds the values of a system's unknowns in gates. */
final class Unknowns {
    final Circuit circuit;

    /** Whether a gate rests on one. */
    final Predicate<Gate> areIn;

    private final Set<Symbol> symbols;

    Unknowns(Circuit circuit, Set<Symbol> symbols) {
        this.circuit = circuit;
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
}
