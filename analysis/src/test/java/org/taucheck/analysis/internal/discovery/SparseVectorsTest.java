package org.taucheck.analysis.internal.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.taucheck.analysis.internal.relations.Echelon;
import org.taucheck.internal.algebra.rings.SmallPrimeField;

class SparseVectorsTest {
    private static final SmallPrimeField FIELD = SmallPrimeField.modulo(1_000_003);
    private static final int COLUMNS = 9;

    private static Echelon spanOf(List<long[]> vectors) {
        Echelon span = new Echelon(FIELD, COLUMNS);
        span.addAll(vectors);
        return span;
    }

    /** Tries every set of columns for one that holds a vector orthogonal to the constraints. */
    private static int fewestEntries(List<long[]> constraints) {
        return IntStream.range(1, 1 << COLUMNS)
                .filter(columns -> spanOf(constraints.stream()
                                        .map(row -> IntStream.range(0, COLUMNS)
                                                .mapToLong(c -> row[c] * ((columns >> c) & 1))
                                                .toArray())
                                        .toList())
                                .rank()
                        < Integer.bitCount(columns))
                .map(Integer::bitCount)
                .min()
                .orElseThrow();
    }

    @Provide
    Arbitrary<List<long[]>> constraints() {
        return Arbitraries.of(0L, 0L, 1L, 1L, 2L, 5L)
                .array(long[].class)
                .ofSize(COLUMNS)
                .list()
                .ofMaxSize(6);
    }

    @Property(seed = "1", tries = 40)
    void spansTheSameSpaceAndStartsWithItsSparsestVector(@ForAll("constraints") List<long[]> constraints) {
        List<long[]> basis = spanOf(constraints).kernel();
        List<long[]> sparse = SparseVectors.of(FIELD, basis);
        assertThat(spanOf(sparse).kernel())
                .containsExactlyElementsOf(spanOf(basis).kernel());
        assertThat(sparse.stream().map(vector -> Echelon.support(vector).length).toList())
                .isSorted()
                .startsWith(fewestEntries(constraints));
    }

    @Test
    void findsAShortVectorThatTheBasisHides() {
        List<long[]> basis = List.of(new long[] {1, 2, 3, 4, 5, 6, 7, 1, 0}, new long[] {1, 2, 3, 4, 5, 6, 7, 0, 1});
        assertThat(Echelon.support(SparseVectors.of(FIELD, basis).get(0))).containsExactly(7, 8);
        assertThat(SparseVectors.of(FIELD, List.of())).isEmpty();
    }
}
