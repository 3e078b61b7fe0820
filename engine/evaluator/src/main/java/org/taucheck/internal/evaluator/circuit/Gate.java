package org.taucheck.internal.evaluator.circuit;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.minors.Effort;
import org.taucheck.internal.algebra.minors.Kernels;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.Jets;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Term;

/** One step of a recorded evaluation. Equal steps on the same inputs are one object, so gates compare by identity. */
public final class Gate {
    /** What a step does. */
    public enum Kind {
        NUMBER,
        DATUM,
        SUM,
        NEGATION,
        PRODUCT,
        INVERSE,
        /** The detail is the exponent. */
        POWER,
        /** The detail is the order, and the inputs are the entries row by row. */
        DETERMINANT,
        /** The detail is the order, and the inputs are the entries above the diagonal. */
        PFAFFIAN,
        /** One derivative of a minor. The detail is a {@link Derived}, and the inputs are those of each entry in turn. */
        DERIVED_MINOR,
        /** The detail is an {@link Elementary} function. */
        FUNCTION,
        /** A root of unity. The detail is its share of a full turn. */
        UNITY,
        /** A square root whose sign is tied to no other, even with an equal radicand. The detail is its name. */
        BRANCH
    }

    /** A generic datum. Scalars sort first, then arrays by name and arguments. */
    public record Datum(String name, List<Long> arguments) implements Comparable<Datum> {
        @Override
        public int compareTo(Datum other) {
            int order = Boolean.compare(!arguments.isEmpty(), !other.arguments.isEmpty());
            order = order != 0 ? order : name.compareTo(other.name);
            return order != 0 ? order : Arrays.compare(indices(), other.indices());
        }

        /** Returns the arguments. */
        public long[] indices() {
            return arguments.stream().mapToLong(Long::longValue).toArray();
        }
    }

    /** Which derivative of a minor is meant, by its position among all those up to some orders. */
    public record Derived(boolean pfaffian, int order, List<Integer> orders, int position) {}

    public final Kind kind;
    public final Object detail;
    public final List<Gate> inputs;

    /** The length of the longest path down to a datum or a number. */
    public final int depth;

    /** Whether it and all the gates below it are numbers, data or arithmetic, and so can be replayed in any ring. */
    public final boolean rational;

    /** The divisor or the function's call that first gave rise to it, for messages. */
    public final @Nullable Term place;

    Gate(Kind kind, Object detail, List<Gate> inputs, @Nullable Term place) {
        this.kind = kind;
        this.detail = detail;
        this.inputs = inputs;
        this.place = place;
        int deepest = -1;
        boolean plain = kind.compareTo(Kind.FUNCTION) < 0;
        for (Gate input : inputs) {
            deepest = Math.max(deepest, input.depth);
            plain &= input.rational;
        }
        this.depth = deepest + 1;
        this.rational = plain;
    }

    /** Returns the number, or null if it is no number. */
    public @Nullable BigFraction number() {
        return kind == Kind.NUMBER ? (BigFraction) detail : null;
    }

    /** Whether it is a determinant or a Pfaffian. */
    public boolean isMinor() {
        return kind == Kind.DETERMINANT || kind == Kind.PFAFFIAN;
    }

    /** Whether it is exp(exponent * log(base)), whose input then has the exponent and the logarithm for its own. */
    public boolean isGenericPower() {
        return detail == Elementary.EXP
                && inputs.get(0).kind == Kind.PRODUCT
                && inputs.get(0).inputs.get(1).detail == Elementary.LOG;
    }

    /** Whether {@link #apply} can take this step. */
    public boolean isArithmetic() {
        return kind != Kind.DATUM && kind.compareTo(Kind.FUNCTION) < 0;
    }

    /** Returns an error at the place that gave rise to it. */
    public Fault error(String message) {
        return Span.errorAt(place == null ? null : place.origin().span(), message);
    }

    /** Returns an error that has its place, unless it has one already. */
    public Fault placed(Fault e) {
        return e.notice().isPresent() || place == null
                ? e
                : Span.limitAt(place.origin().span(), e.limit().orElse(Limit.FIXED), String.valueOf(e.getMessage()));
    }

    /** Returns the gates that the roots need, each after its inputs, without looking inside those that stop it. */
    public static List<Gate> below(List<Gate> roots, Predicate<Gate> stops) {
        Set<Gate> found = new LinkedHashSet<>();
        for (Gate root : roots) {
            collect(root, stops, found);
        }
        return new ArrayList<>(found);
    }

    private static void collect(Gate gate, Predicate<Gate> stops, Set<Gate> found) {
        if (!found.contains(gate)) {
            for (Gate input : stops.test(gate) ? List.<Gate>of() : gate.inputs) {
                collect(input, stops, found);
            }
            found.add(gate);
        }
    }

    /** Returns the test whether a gate or one below it is among those marked. It remembers its answers. */
    public static Predicate<Gate> restingOn(Predicate<Gate> marked) {
        return new Predicate<>() {
            private final Map<Gate, Boolean> known = new HashMap<>();

            @Override
            public boolean test(Gate gate) {
                Boolean answer = known.get(gate);
                if (answer == null) {
                    answer = marked.test(gate);
                    for (int i = 0; i < gate.inputs.size() && !answer; i++) {
                        answer = test(gate.inputs.get(i));
                    }
                    known.put(gate, answer);
                }
                return answer;
            }
        };
    }

    /** Takes an arithmetic step in a ring, given the values of the inputs. */
    public <E> E apply(CommutativeRing<E> ring, List<E> values) {
        return switch (kind) {
            case NUMBER -> ring.of((BigFraction) detail);
            case SUM -> ring.add(values.get(0), values.get(1));
            case NEGATION -> ring.negate(values.get(0));
            case PRODUCT -> ring.multiply(values.get(0), values.get(1));
            case INVERSE -> ring.inverse(values.get(0));
            case POWER -> ring.pow(values.get(0), (BigInteger) detail);
            case DETERMINANT, PFAFFIAN -> minor(ring, kind == Kind.PFAFFIAN, order(), values);
            case DERIVED_MINOR -> derivatives(ring, values).get(((Derived) detail).position());
            case DATUM, FUNCTION, UNITY, BRANCH -> throw new IllegalStateException(detail + " is no arithmetic");
        };
    }

    /** For a derivative of a minor, returns it and all the others. */
    <E> List<E> derivatives(CommutativeRing<E> ring, List<E> values) {
        Derived derived = (Derived) detail;
        Jets<E> jets = Jets.over(ring, steps -> Deadline.check(), Ints.toArray(derived.orders()));
        return jets.coefficients(minor(jets, derived.pfaffian(), derived.order(), jets.split(values)));
    }

    private static <E> E minor(CommutativeRing<E> ring, boolean pfaffian, int order, List<E> entries) {
        Kernels<E> kernels = new Kernels<>(ring, Effort.UNLIMITED);
        return pfaffian
                ? kernels.pfaffian(order, (i, j) -> entries.get(i * (2 * order - i - 1) / 2 + j - i - 1))
                : kernels.determinant(order, (i, j) -> entries.get(i * order + j));
    }

    /** For a minor, returns the order. */
    public int order() {
        return (Integer) detail;
    }
}
