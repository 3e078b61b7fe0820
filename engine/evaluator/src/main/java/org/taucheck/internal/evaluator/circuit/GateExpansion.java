package org.taucheck.internal.evaluator.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.polynomials.Factoriser;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;

/** Gates as rational functions of atoms: the data, the functions and roots, and any gates that are to stay whole. */
public final class GateExpansion {
    /** The functions of the atoms, which are numbered as they are met. */
    public final RationalFunctions ring;

    private final Circuit circuit;
    private final List<Gate> atoms = new ArrayList<>();
    private final Replay<RationalFunction> replay;

    /** A polynomial with more terms than the limit ends in a {@link Fault}. */
    public GateExpansion(Circuit circuit, int maxTerms, Predicate<Gate> staysWhole) {
        this.circuit = circuit;
        this.ring = new RationalFunctions(maxTerms, Factoriser.NONE);
        this.replay = new Replay<>(ring, (gate, again) -> {
            if (gate.isArithmetic() && !staysWhole.test(gate)) {
                return null;
            }
            atoms.add(gate);
            return ring.variable(atoms.size() - 1);
        });
    }

    /** Expands a gate. */
    public RationalFunction of(Gate gate) {
        return replay.of(gate);
    }

    /** Returns the atoms met so far. */
    public List<Gate> atoms() {
        return Collections.unmodifiableList(atoms);
    }

    /** Returns a polynomial in the atoms as a gate. */
    public Gate gate(Polynomial polynomial) {
        int[] variables = polynomial.variables().stream().toArray();
        Gate sum = circuit.zero();
        for (int term = 0; term < polynomial.size(); term++) {
            Gate product = circuit.of(polynomial.coefficient(term));
            for (int variable : variables) {
                product = circuit.multiply(
                        product, circuit.pow(atoms.get(variable), polynomial.exponent(term, variable)));
            }
            sum = circuit.add(sum, product);
        }
        return sum;
    }
}
