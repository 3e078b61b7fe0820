package org.taucheck.internal.exact.roots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.LargePrimeField;
import org.taucheck.internal.evaluator.circuit.Probes;

/**
 * The span of some functions, known by their values at as many points as it takes. Functions that are independent here
 * are so over the rationals. A combination that is found is only a candidate.
 */
final class ProbedSpan {
    private static final int SPARE_POINTS = 2;
    private static final LargePrimeField FIELD = Probes.FIELD;

    /** A function's coordinates at the point with some number. */
    @FunctionalInterface
    interface Sampled {
        Map<?, BigInteger> at(int point);
    }

    /** A combination of the members: its values by point and coordinate, and its coefficients by member. */
    private record Vector(Map<Object, BigInteger> values, Map<Object, BigInteger> shares) {}

    private final List<Sampled> members = new ArrayList<>();
    private final Map<Object, Vector> byPivot = new LinkedHashMap<>();
    private int points = 2 * SPARE_POINTS;

    /** Returns the coefficients that give a function from the members; or adds it to them, and returns null. */
    @Nullable
    List<BigInteger> expressOrAdd(Sampled function) {
        if (members.size() + SPARE_POINTS > points) {
            points *= 2;
            byPivot.clear();
            for (int i = 0; i < members.size(); i++) {
                addPivot(reduced(members.get(i), i));
            }
        }
        Vector rest = reduced(function, members.size());
        if (rest.values.isEmpty()) {
            return IntStream.range(0, members.size())
                    .mapToObj(i -> FIELD.negate(rest.shares.getOrDefault(i, BigInteger.ZERO)))
                    .toList();
        }
        members.add(function);
        addPivot(rest);
        return null;
    }

    private void addPivot(Vector vector) {
        Map.Entry<Object, BigInteger> pivot =
                vector.values.entrySet().iterator().next();
        BigInteger scale = FIELD.inverse(pivot.getValue());
        vector.values.replaceAll((key, value) -> FIELD.multiply(value, scale));
        vector.shares.replaceAll((key, value) -> FIELD.multiply(value, scale));
        byPivot.put(pivot.getKey(), vector);
    }

    private Vector reduced(Sampled function, int index) {
        Vector vector = new Vector(new LinkedHashMap<>(), new HashMap<>(Map.of(index, BigInteger.ONE)));
        for (int point = 0; point < points; point++) {
            for (Map.Entry<?, BigInteger> value : function.at(point).entrySet()) {
                if (value.getValue().signum() != 0) {
                    vector.values.put(List.of(point, value.getKey()), value.getValue());
                }
            }
        }
        byPivot.forEach((pivot, row) -> {
            BigInteger factor = vector.values.get(pivot);
            if (factor != null) {
                subtract(vector.values, factor, row.values);
                subtract(vector.shares, factor, row.shares);
            }
        });
        return vector;
    }

    private static void subtract(Map<Object, BigInteger> from, BigInteger factor, Map<Object, BigInteger> row) {
        row.forEach((key, value) -> from.compute(key, (same, old) -> {
            BigInteger difference = FIELD.subtract(old == null ? BigInteger.ZERO : old, FIELD.multiply(factor, value));
            return difference.signum() == 0 ? null : difference;
        }));
    }
}
