package org.taucheck.analysis.internal.relations;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.rings.SmallPrimeField;

/** The oracle lists the whole span, which a small field allows. */
class EchelonTest {
    private static final int PRIME = 3;
    private static final int COLUMNS = 6;

    @Provide
    Arbitrary<List<long[]>> vectors() {
        return Arbitraries.of(0L, 0L, 0L, 1L, 2L)
                .array(long[].class)
                .ofSize(COLUMNS)
                .list()
                .ofMaxSize(8);
    }

    private static Set<List<Long>> span(List<long[]> vectors) {
        Set<List<Long>> span = Set.of(Collections.nCopies(COLUMNS, 0L));
        for (long[] vector : vectors) {
            span = span.stream()
                    .flatMap(old -> LongStream.range(0, PRIME)
                            .mapToObj(multiple -> IntStream.range(0, COLUMNS)
                                    .mapToObj(c -> (old.get(c) + multiple * vector[c]) % PRIME)
                                    .toList()))
                    .collect(Collectors.toSet());
        }
        return span;
    }

    private static long dot(SmallPrimeField field, long[] a, long[] b) {
        return IntStream.range(0, a.length)
                .mapToObj(c -> field.multiply(a[c], b[c]))
                .reduce(0L, field::add);
    }

    @Property(seed = "1", tries = 200)
    void findsTheRankAndTheKernelInAnyBatches(
            @ForAll("vectors") List<long[]> vectors, @ForAll @IntRange(max = 8) int cut) {
        SmallPrimeField field = SmallPrimeField.modulo(PRIME);
        Echelon echelon = new Echelon(field, COLUMNS);
        int singly = Math.min(cut, vectors.size());
        for (int i = 0; i < singly; i++) {
            assertThat(echelon.add(vectors.get(i)))
                    .isEqualTo(!span(vectors.subList(0, i))
                            .contains(Arrays.stream(vectors.get(i)).boxed().toList()));
        }
        echelon.addAll(vectors.subList(singly, vectors.size()));
        List<long[]> kernel = echelon.kernel();
        assertThat(span(vectors)).hasSize(IntMath.pow(PRIME, echelon.rank()));
        assertThat(kernel).hasSize(COLUMNS - echelon.rank());
        for (long[] solution : kernel) {
            int last = Arrays.stream(Echelon.support(solution)).max().orElseThrow();
            assertThat(vectors).allMatch(vector -> dot(field, vector, solution) == 0);
            assertThat(kernel).allMatch(other -> other[last] == (Arrays.equals(other, solution) ? 1 : 0));
        }
    }

    @Test
    void findsTheOneRelationAmongSamplesOfAPolynomial() {
        SmallPrimeField field = SmallPrimeField.modulo((1L << 50) - 27);
        int count = 41;
        Echelon powers = new Echelon(field, count);
        IntFunction<long[]> power =
                e -> LongStream.range(0, count).map(t -> field.pow(t, e)).toArray();
        powers.addAll(IntStream.range(0, count - 1).mapToObj(power).toList());
        assertThat(powers.kernel())
                .containsExactly(IntStream.range(0, count)
                        .mapToLong(t -> field.of((t % 2 == 0 ? 1 : -1) * LongMath.binomial(count - 1, t)))
                        .toArray());
        assertThat(powers.add(power.apply(count - 1))).isTrue();
        assertThat(powers.kernel()).isEmpty();
    }
}
