package org.taucheck.internal.exact.roots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.linear.LinearSpan;
import org.taucheck.internal.evaluator.circuit.Probes;

/**
 * The span of some functions, known by their values at as many points as it takes. Functions that are independent here
 * are so over the rationals. A combination that is found is only a candidate.
 */
final class ProbedSpan {
    private static final int SPARE_POINTS = 2;

    /** A function's coordinates at the point with some number. */
    @FunctionalInterface
    interface Sampled {
        Map<?, BigInteger> at(int point);
    }

    private final List<Sampled> members = new ArrayList<>();
    private LinearSpan<Object, BigInteger> span = new LinearSpan<>(Probes.FIELD);
    private int points = 2 * SPARE_POINTS;

    /** Returns the coefficients that give a function from the members; or adds it to them, and returns null. */
    @Nullable
    List<BigInteger> expressOrAdd(Sampled function) {
        if (members.size() + SPARE_POINTS > points) {
            points *= 2;
            span = new LinearSpan<>(Probes.FIELD);
            members.forEach(member -> span.add(values(member)));
        }
        Map<Integer, BigInteger> coordinates = span.add(values(function));
        if (span.dimension() > members.size()) {
            members.add(function);
            return null;
        }
        return IntStream.range(0, members.size())
                .mapToObj(i -> coordinates.getOrDefault(i, BigInteger.ZERO))
                .toList();
    }

    private Map<Object, BigInteger> values(Sampled function) {
        Map<Object, BigInteger> values = new LinkedHashMap<>();
        for (int point = 0; point < points; point++) {
            for (Map.Entry<?, BigInteger> value : function.at(point).entrySet()) {
                values.put(List.of(point, value.getKey()), value.getValue());
            }
        }
        return values;
    }
}
