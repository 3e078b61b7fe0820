package org.taucheck.internal.exact.solving;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.evaluator.circuit.Probes;
import org.taucheck.internal.exact.roots.Factors;
import org.taucheck.internal.exact.roots.Lowering;
import org.taucheck.internal.terms.tree.Constraint;
import org.taucheck.internal.terms.tree.Symbol;

/** Finds the values of a system's unknowns in gates. */
final class Unknowns {
    final Circuit circuit;
    final Probes probes;

    /** Whether a gate rests on one. */
    final Predicate<Gate> areIn;

    final Set<Symbol> symbols;

    /** The statement that declares each, counted so that one which uses another comes later. */
    final Map<Symbol, Integer> blocks = new LinkedHashMap<>();

    private final Predicate<Gate> hasRoot = Gate.restingOn(gate -> gate.detail == Elementary.SQRT);
    private final Predicate<Gate> hasArctangent = Gate.restingOn(gate -> gate.detail == Elementary.ARCTAN);

    Unknowns(Circuit circuit, Probes probes, List<Constraint> constraints) {
        for (Constraint constraint : constraints) {
            constraint.unknowns().forEach(unknown -> blocks.put(unknown, constraints.indexOf(constraint)));
        }
        this.circuit = circuit;
        this.probes = probes;
        this.symbols = blocks.keySet();
        this.areIn = Gate.restingOn(this::isOne);
    }

    int block(Symbol unknown) {
        return Objects.requireNonNull(blocks.get(unknown));
    }

    /** Returns those that a statement declares. */
    List<Symbol> of(int block) {
        return symbols.stream().filter(unknown -> block(unknown) == block).toList();
    }

    /** Returns the times along which some unknown of a statement has a flow. */
    List<Symbol> flowsOf(int block) {
        return of(block).stream()
                .flatMap(unknown -> unknown.flows().stream().map(Symbol.Flow::time))
                .distinct()
                .toList();
    }

    /** Whether one has an axis or a variable. */
    static boolean isField(Symbol unknown) {
        return unknown.arity() + unknown.variables().size() > 0;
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
        return seemsZero(gate) && new Lowering(circuit, probes).isZero(gate);
    }

    boolean seemsZero(Gate gate) {
        return Lowering.seemsZeroIfKnown(circuit, probes, gate);
    }

    /**
     * Whether a gate that is not zero as a formula may be so all the same: for one sign of a root in the equations, or by
     * a relation between arctangents. Where a root of a quadratic line makes it zero, a printed condition fails.
     */
    boolean mayBeZero(Gate gate, Lowering lowering) {
        try {
            if (hasArctangent.test(gate) || (hasRoot.test(gate) && lowering.seemsZeroForSomeSigns(gate))) {
                Factors.of(circuit, gate)
                        .forEach(factor -> new Lowering(circuit, probes).requireDivisor(factor, factor));
            }
            return false;
        } catch (ZeroDivisor forSomeSigns) {
            return !Gate.restingOn(part -> part.kind == Gate.Kind.BRANCH).test(gate);
        } catch (Fault untold) {
            return true;
        }
    }
}
