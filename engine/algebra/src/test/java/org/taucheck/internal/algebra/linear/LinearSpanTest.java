package org.taucheck.internal.algebra.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.rings.LargePrimeField;

/** Modulo 3 and in four dimensions, a span is small enough to be listed. */
class LinearSpanTest {
    private static final int P = 3;
    private static final LargePrimeField FIELD = LargePrimeField.modulo(BigInteger.valueOf(P));
    private static final List<Integer> ZERO = List.of(0, 0, 0, 0);

    private static List<Integer> plus(List<Integer> a, int multiple, List<Integer> b) {
        return IntStream.range(0, a.size())
                .mapToObj(i -> (a.get(i) + multiple * b.get(i)) % P)
                .toList();
    }

    private static Map<Integer, BigInteger> components(List<Integer> vector) {
        Map<Integer, BigInteger> components = new TreeMap<>();
        vector.forEach(each -> components.put(components.size(), FIELD.of(each)));
        return components;
    }

    /** Adds vectors with many zeros, checks all coordinates, and returns whether the basis was independent. */
    private static boolean findsEveryRelation(LinearSpan<Integer, BigInteger> span, Random random) {
        List<List<Integer>> basis = new ArrayList<>();
        Set<List<Integer>> listed = new HashSet<>(Set.of(ZERO));
        for (int count = 0; count < 7; count++) {
            List<Integer> vector =
                    random.ints(4, -2, P).map(each -> Math.max(each, 0)).boxed().toList();
            Map<Integer, BigInteger> coordinates = span.add(components(vector));
            if (span.dimension() > basis.size()) {
                basis.add(vector);
            }
            List<Integer> rebuilt = ZERO;
            for (Map.Entry<Integer, BigInteger> each : coordinates.entrySet()) {
                rebuilt = plus(rebuilt, each.getValue().intValueExact(), basis.get(each.getKey()));
            }
            assertThat(rebuilt).isEqualTo(vector);
            assertThat(coordinates).doesNotContainValue(BigInteger.ZERO);
            for (List<Integer> member : List.copyOf(listed)) {
                IntStream.range(1, P).forEach(multiple -> listed.add(plus(member, multiple, vector)));
            }
        }
        return BigInteger.valueOf(P).pow(span.dimension()).intValueExact() == listed.size();
    }

    @Test
    void theBasisIsIndependentAndTheCoordinatesGiveEachVector() {
        Random random = new Random(2);
        assertThat(IntStream.range(0, 200)).allMatch(trial -> findsEveryRelation(new LinearSpan<>(FIELD), random));
    }

    @Test
    void refusingPivotsMissesRelationsButInventsNone() {
        Random random = new Random(2);
        assertThat(IntStream.range(0, 50)
                        .mapToObj(trial -> findsEveryRelation(
                                new LinearSpan<>(FIELD, rest -> Optional.of(1).filter(rest::containsKey)), random)))
                .contains(false);
    }
}
