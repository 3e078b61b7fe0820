package org.taucheck.internal.evaluator.circuit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Terms;

/**
 * Takes the steps of a circuit in some ring, each once. It needs a deep stack.
 *
 * @param <E> the type of the ring's elements
 */
public final class Replay<E> {
    /**
     * Says what some gates stand for.
     *
     * @param <E> the type of the ring's elements
     */
    @FunctionalInterface
    public interface Rule<E> {
        /** Returns a gate's value; or null, if it is arithmetic that is to be done on the values of its inputs. */
        @Nullable
        E value(Gate gate, Replay<E> replay);
    }

    private final CommutativeRing<E> ring;
    private final Rule<E> rule;
    private final Consumer<Gate> beforeStep;
    private final Map<Gate, E> known = new HashMap<>();
    private final Map<List<Object>, List<E>> derivatives = new HashMap<>();

    /** Replays in a ring that has no use for the places of gates. */
    public Replay(CommutativeRing<E> ring, Rule<E> rule) {
        this(ring, rule, gate -> Deadline.check());
    }

    /** Replays in a ring whose elements are made of gates, which take over the places of the old ones. */
    public Replay(CommutativeRing<E> ring, Circuit circuit, Rule<E> rule) {
        this(ring, rule, gate -> circuit.at(gate.place));
    }

    private Replay(CommutativeRing<E> ring, Rule<E> rule, Consumer<Gate> beforeStep) {
        this.ring = ring;
        this.rule = rule;
        this.beforeStep = beforeStep;
    }

    /** Replays {@link Gate#rational} gates on the data of a draw, and counts the steps there. */
    public static <E> Replay<E> over(DrawnData<E> draw) {
        return new Replay<>(
                draw.ring(),
                (gate, replay) ->
                        gate.detail instanceof Gate.Datum datum ? draw.value(datum.name(), datum.indices()) : null,
                gate -> draw.spend(1 + gate.inputs.size() / 4));
    }

    /** Puts other gates for some data. The function gives null for a datum that stays. */
    public static Replay<Gate> substituting(
            Circuit circuit, Predicate<Gate> affected, BiFunction<Gate, Replay<Gate>, @Nullable Gate> values) {
        return new Replay<>(circuit, circuit, (gate, replay) -> {
            if (gate.inputs.isEmpty() || !affected.test(gate)) {
                Gate value = gate.kind == Gate.Kind.DATUM ? values.apply(gate, replay) : null;
                return value != null ? value : gate;
            }
            if (isInDerivativeOfPower(gate) && circuit.isZero(replay.of(gate.inputs.get(0)))) {
                throw gate.error(
                        "this power was differentiated or expanded with a generic exponent, which divides by its base, and the base is 0 here"
                                + "\nGive the exponent its value first, by a loop, a definition or an inner subs.");
            }
            Gate power = gate.isGenericPower() ? plainPower(circuit, gate, replay) : null;
            return power != null || gate.isArithmetic() ? power : circuit.like(gate, replay.all(gate.inputs));
        });
    }

    private static boolean isInDerivativeOfPower(Gate gate) {
        return gate.kind == Gate.Kind.INVERSE
                && gate.place != null
                && gate.place.is(Operator.POWER)
                && Terms.mentions(gate.place.part(1), Symbol.Kind.DATUM);
    }

    /** A generic power whose exponent has become an integer, or half of one, needs no logarithm of its base. */
    private static @Nullable Gate plainPower(Circuit circuit, Gate power, Replay<Gate> replay) {
        List<Gate> parts = power.inputs.get(0).inputs;
        BigFraction exponent = replay.of(parts.get(0)).number();
        if (exponent == null || !exponent.multiply(2).isInteger()) {
            return null;
        }
        Gate base = replay.of(parts.get(1).inputs.get(0));
        circuit.at(power.place != null && power.place.is(Operator.POWER) ? power.place.part(0) : power.place);
        return circuit.pow(exponent.isInteger() ? base : circuit.apply(Elementary.SQRT, base), exponent.getNumerator());
    }

    /**
     * Returns the value of a gate.
     *
     * @throws ZeroDivisor if a divisor is zero
     */
    public E of(Gate gate) {
        E value = known.get(gate);
        if (value == null) {
            try {
                value = rule.value(gate, this);
                if (value == null) {
                    List<E> inputs = all(gate.inputs);
                    beforeStep.accept(gate);
                    value = gate.detail instanceof Gate.Derived derived
                            ? derivatives
                                    .computeIfAbsent(
                                            List.of(gate.inputs, derived.orders(), derived.pfaffian()),
                                            absent -> gate.derivatives(ring, inputs))
                                    .get(derived.position())
                            : gate.apply(ring, inputs);
                }
            } catch (ZeroDivisor e) {
                throw e.orDescribedAs(() -> GateTerms.zeroDivisor(gate));
            }
            known.put(gate, value);
        }
        return value;
    }

    /** Returns the values of some gates. */
    public List<E> all(List<Gate> gates) {
        List<E> values = new ArrayList<>(gates.size());
        for (Gate gate : gates) {
            values.add(of(gate));
        }
        return values;
    }

    /** Gives a gate a value, so that nothing below it is looked at. */
    void let(Gate gate, E value) {
        known.put(gate, value);
    }

    /** As {@link #all}, but forgets each step on the way as soon as no other needs it. */
    List<E> once(List<Gate> roots) {
        List<Gate> steps = Gate.below(roots, known::containsKey);
        steps.removeIf(gate -> gate.inputs.isEmpty() || known.containsKey(gate));
        Map<Gate, Integer> uses = new HashMap<>();
        for (Gate step : steps) {
            uses.put(step, 0);
            step.inputs.forEach(input -> uses.computeIfPresent(input, (gate, count) -> count + 1));
        }
        roots.forEach(uses::remove);
        for (Gate step : steps) {
            of(step);
            for (Gate input : step.inputs) {
                if (uses.containsKey(input) && uses.merge(input, -1, Integer::sum) == 0) {
                    known.remove(input);
                }
            }
        }
        return all(roots);
    }
}
