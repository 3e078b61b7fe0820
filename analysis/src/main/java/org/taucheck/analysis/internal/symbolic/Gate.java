package org.taucheck.analysis.internal.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.Ring;
import org.taucheck.lattice.internal.shared.Minors;

/** One step of a recorded evaluation. Equal steps on the same inputs are one object, so gates compare by identity. */
final class Gate {
    enum Kind {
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
        PFAFFIAN
    }

    /** A generic datum. Scalars sort first, then arrays by name and arguments. */
    record Datum(String name, List<Long> arguments) implements Comparable<Datum> {
        @Override
        public int compareTo(Datum other) {
            int order = Boolean.compare(!arguments.isEmpty(), !other.arguments.isEmpty());
            order = order != 0 ? order : name.compareTo(other.name);
            return order != 0 ? order : Arrays.compare(indices(), other.indices());
        }

        long[] indices() {
            return arguments.stream().mapToLong(Long::longValue).toArray();
        }
    }

    final Kind kind;
    final Object detail;
    final List<Gate> inputs;

    /** The length of the longest path down to a datum or a number. */
    final int depth;

    Gate(Kind kind, Object detail, List<Gate> inputs) {
        this.kind = kind;
        this.detail = detail;
        this.inputs = inputs;
        this.depth = inputs.stream().mapToInt(input -> input.depth + 1).max().orElse(0);
    }

    int order() {
        return (Integer) detail;
    }

    boolean isMinor() {
        return kind == Kind.DETERMINANT || kind == Kind.PFAFFIAN;
    }

    /** Returns the gates that the roots need, each after its inputs, without looking inside those that stop it. */
    static List<Gate> below(List<Gate> roots, Predicate<Gate> stops) {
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

    /** Takes this step in a ring, given the values of the inputs. A datum has no value of its own. */
    <E> E apply(Ring<E> ring, List<E> values) {
        return switch (kind) {
            case NUMBER -> ring.of((BigFraction) detail);
            case DATUM -> throw new IllegalStateException(detail + " has no value");
            case SUM -> ring.add(values.get(0), values.get(1));
            case NEGATION -> ring.negate(values.get(0));
            case PRODUCT -> ring.multiply(values.get(0), values.get(1));
            case INVERSE -> ring.inverse(values.get(0));
            case POWER -> ring.pow(values.get(0), (BigInteger) detail);
            case DETERMINANT -> Minors.over(ring).determinant(order(), (i, j) -> values.get(i * order() + j));
            case PFAFFIAN ->
                Minors.over(ring).pfaffian(order(), (i, j) -> values.get(i * (2 * order() - i - 1) / 2 + j - i - 1));
        };
    }
}
