package org.taucheck.internal.exact.solving;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Indeterminate;
import org.taucheck.internal.evaluator.circuit.Replay;
import org.taucheck.internal.exact.roots.Lowering;

/** Rules that give some values of the unknowns from lower ones, and leave the rest free. */
final class Rules {
    /**
     * A fact, solved for its highest value.
     *
     * @param fact the fact
     * @param top that value
     * @param coefficients those of its powers, from the constant up
     * @param value what it equals
     */
    record Rule(Fact fact, Indeterminate top, List<Gate> coefficients, Gate value) {
        Gate leading() {
            return coefficients.get(coefficients.size() - 1);
        }

        int degree() {
            return coefficients.size() - 1;
        }

        /** Returns the leading coefficient, which is taken as non-zero, in the place of the fact's relation. */
        Fact condition() {
            return fact.giving(fact.relation().leading(top), fact.kind());
        }
    }

    private final Unknowns unknowns;
    private final Circuit circuit;
    private final Map<Gate, Rule> rules = new LinkedHashMap<>();

    /** The data that some value has been asked of. A new rule for one of them changes what was found. */
    private final Set<Gate> asked = new HashSet<>();

    private Replay<Gate> values;
    private Lowering zeros;
    private int quadratics;

    Rules(Unknowns unknowns) {
        this.unknowns = unknowns;
        this.circuit = unknowns.circuit;
        this.values = substitution(rule -> true);
        this.zeros = new Lowering(circuit, unknowns.probes);
    }

    Rules copy() {
        Rules copy = new Rules(unknowns);
        copy.rules.putAll(rules);
        copy.asked.addAll(asked);
        copy.quadratics = quadratics;
        return copy;
    }

    /** Returns the map that applies some of the rules as they are now. */
    Replay<Gate> substitution(Predicate<Rule> applied) {
        return Replay.substituting(circuit, unknowns.areIn, (datum, replay) -> {
            Rule rule = rules.get(datum);
            asked.add(datum);
            return rule == null || !applied.test(rule) ? null : replay.of(rule.value);
        });
    }

    /** Returns a gate in the free data. */
    Gate of(Gate gate) {
        return values.of(gate);
    }

    /** Decides whether a gate is zero on these rules. */
    boolean isZero(Gate gate) {
        return zeros.isZero(of(gate));
    }

    /** As {@link #isZero}, with the small chance of error of {@link Lowering#seemsZero} and no expansion. */
    boolean seemsZero(Gate gate) {
        return zeros.seemsZero(of(gate));
    }

    /** See {@link Unknowns#mayBeZero}. */
    boolean mayBeZero(Gate gate) {
        return unknowns.mayBeZero(of(gate), zeros);
    }

    @Nullable
    Rule ruleFor(Indeterminate value) {
        return rules.get(circuit.datum(value));
    }

    List<Rule> all() {
        return List.copyOf(rules.values());
    }

    int quadratics() {
        return quadratics;
    }

    /** Solves a fact that is linear or quadratic in a value. Returns whether that changes what was found before. */
    boolean define(Fact fact, Indeterminate top, List<Gate> c) {
        circuit.at(null);
        Gate value = c.size() == 2
                ? circuit.negate(circuit.divide(c.get(0), c.get(1)))
                : circuit.divide(
                        circuit.subtract(
                                circuit.branch(
                                        top.term().toString(),
                                        circuit.subtract(
                                                circuit.pow(c.get(1), 2),
                                                circuit.multiply(circuit.of(4), circuit.multiply(c.get(2), c.get(0))))),
                                c.get(1)),
                        circuit.multiply(circuit.of(2), c.get(2)));
        boolean changes = remove(top);
        rules.put(circuit.datum(top), new Rule(fact, top, c, value));
        quadratics += c.size() - 2;
        return changes;
    }

    /** Makes a value free. Returns whether anything that was found before rests on it. */
    boolean remove(Indeterminate top) {
        Gate datum = circuit.datum(top);
        Rule old = rules.remove(datum);
        quadratics -= old == null ? 0 : old.degree() - 1;
        if (asked.contains(datum)) {
            values = substitution(rule -> true);
            zeros = new Lowering(circuit, unknowns.probes);
        }
        return asked.contains(datum);
    }

    /** Returns the remainder of a polynomial by a rule's, times a power of the leading coefficient of that. */
    Gate remainder(List<Gate> dividend, Rule rule) {
        List<Gate> rest = new ArrayList<>(dividend);
        while (rest.size() > rule.degree()) {
            Gate top = rest.remove(rest.size() - 1);
            rest.replaceAll(coefficient -> circuit.multiply(coefficient, rule.leading()));
            for (int i = 0; i < rule.degree(); i++) {
                int power = rest.size() - rule.degree() + i;
                rest.set(power, circuit.subtract(rest.get(power), circuit.multiply(top, rule.coefficients.get(i))));
            }
        }
        Gate sum = circuit.zero();
        for (Gate coefficient : Lists.reverse(rest)) {
            sum = circuit.add(circuit.multiply(sum, circuit.datum(rule.top)), coefficient);
        }
        return sum;
    }
}
