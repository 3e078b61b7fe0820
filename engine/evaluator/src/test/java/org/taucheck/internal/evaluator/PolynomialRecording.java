package org.taucheck.internal.evaluator;

import static org.taucheck.internal.evaluator.Evaluated.valueIn;

import java.util.List;
import java.util.function.UnaryOperator;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.GateExpansion;
import org.taucheck.internal.evaluator.circuit.GateTerms;
import org.taucheck.internal.evaluator.circuit.Replay;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Recording;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.SizeLimits;

/** The least that a recording needs: it substitutes, and takes coefficients of polynomials. Functions count as free. */
public final class PolynomialRecording extends Recording {
    private static final int MAX_TERMS = 1000;

    public PolynomialRecording() {
        super(SizeLimits.DEFAULT);
    }

    /** Returns the gate of a scalar. */
    public Gate gate(Object term) {
        return (Gate) valueIn(draw(), term);
    }

    /** Returns a scalar as text, multiplied out. */
    public String written(Object term) {
        return GateTerms.of(circuit, gate(term)).orElseThrow().toString();
    }

    /** Returns the places of the steps that must have values for a term to have one. */
    public List<String> domain(Object term) {
        return circuit.withDomain(() -> valueIn(draw(), term)).domain().gates().stream()
                .map(gate -> gate.kind + " " + GateTerms.placeOf(gate))
                .toList();
    }

    @Override
    public Change substitution(Gate variable, Gate value) {
        Replay<Gate> replay = Replay.substituting(
                circuit, Gate.restingOn(variable::equals), (datum, again) -> datum.equals(variable) ? value : null);
        return new Change(replay::of, domain -> domain.image(replay::of));
    }

    @Override
    public Change coefficient(Workspace s, long[] frame, Location place, Gate variable, int order) {
        return new Change(
                gate -> {
                    GateExpansion expansion = new GateExpansion(MAX_TERMS, any -> false);
                    expansion.of(variable);
                    return gateOf(
                            circuit,
                            expansion,
                            expansion.ring.numerator(expansion.of(gate)).coefficientOf(0, order));
                },
                UnaryOperator.identity());
    }

    @Override
    protected boolean vanishes(Gate gate) {
        return isZero(gate);
    }

    @Override
    public boolean isZero(Gate gate) {
        GateExpansion expansion = new GateExpansion(MAX_TERMS, any -> false);
        return expansion.ring.isZero(expansion.of(gate));
    }

    /** Returns a polynomial in the atoms of an expansion as a gate. */
    public static Gate gateOf(Circuit circuit, GateExpansion expansion, Polynomial polynomial) {
        int[] variables = polynomial.variables().stream().toArray();
        Gate sum = circuit.zero();
        for (int term = 0; term < polynomial.size(); term++) {
            Gate product = circuit.of(polynomial.coefficient(term));
            for (int variable : variables) {
                product = circuit.multiply(
                        product, circuit.pow(expansion.atoms().get(variable), polynomial.exponent(term, variable)));
            }
            sum = circuit.add(sum, product);
        }
        return sum;
    }
}
