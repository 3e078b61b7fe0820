package org.taucheck.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.lattice.PrimeField;
import org.taucheck.lattice.Rationals;
import org.taucheck.lattice.Ring;
import org.taucheck.lattice.Site;
import org.taucheck.pfaffian.Determinants;
import org.taucheck.pfaffian.Matrix;
import org.taucheck.pfaffian.Pfaffians;

class CondensationsTest {
    private static final Rationals Q = Rationals.FIELD;

    @Property(seed = "1", tries = 60)
    void agreeWithEliminationOnSparseMatricesOverEachField(@ForAll @IntRange(max = 8) int order, @ForAll long seed) {
        Random random = new Random(seed);
        double density = random.nextDouble();
        long[] entries = LongStream.generate(() -> random.nextDouble() < density ? random.nextInt(7) - 3 : 0)
                .limit(64)
                .toArray();
        for (Ring<?> field : List.of(Q, PrimeField.modulo(2), PrimeField.modulo(3), PrimeField.modulo(10007))) {
            agree(field, order, (i, j) -> entries[8 * i + j]);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void findMatricesOfLowRankSingular(int pairs) {
        long[] u = new Random(pairs).longs(64, -5, 6).toArray();
        agree(
                Q,
                8,
                (i, j) -> IntStream.range(0, pairs)
                        .mapToLong(p -> u[16 * p + i] * u[16 * p + 8 + j] - u[16 * p + j] * u[16 * p + 8 + i])
                        .sum());
    }

    @Test
    void workOverTheFieldOfFourElements() {
        ExtensionField<Long> four = ExtensionField.of(PrimeField.modulo(2), 2, 4);
        Random random = new Random(4);
        for (int trial = 0; trial < 6; trial++) {
            List<List<Long>> entries =
                    Stream.generate(() -> four.random(random)).limit(36).toList();
            Matrix<List<Long>> matrix = Matrix.skew(four, 6, (i, j) -> entries.get(6 * i + j));
            assertThat(Condensations.over(four).glv(matrix)).isEqualTo(Pfaffians.of(four, matrix));
        }
    }

    private static <E> void agree(Ring<E> field, int order, Matrix.Entries<Long> entries) {
        Matrix<E> square =
                Matrix.of(order, (i, j) -> field.divide(field.of(entries.at(i, j)), field.of(i == 1 ? 5 : 1)));
        Matrix<E> skew = Matrix.skew(field, order, square::get);
        E pfaffian = order % 2 == 1 ? field.zero() : Pfaffians.of(field, skew);
        Condensations<E> plain = Condensations.over(field);
        for (Condensations<E> method :
                List.of(plain, plain.relaxedBy(field.of(-7)).tracedBy((name, n, values) -> {}))) {
            assertThat(method.glv(skew)).isEqualTo(pfaffian);
            assertThat(method.toda(skew)).isEqualTo(pfaffian);
            assertThat(method.dodgson(square)).isEqualTo(Determinants.of(field, square));
        }
    }

    @Test
    void reproduceTheWorkedExamples() {
        // a01, a02, a03, a12, a13, a23 = 1, 2, 3, 4, 5, 6
        Matrix<BigFraction> matrix = Matrix.skew(Q, 4, (i, j) -> Q.of(i == 0 ? j : i + j + 1));
        Map<String, String> seen = new HashMap<>();
        Condensations<BigFraction> traced = Condensations.over(Q)
                .tracedBy((field, n, values) ->
                        values.forEach((site, value) -> seen.put(field + site, Rationals.format(value))));
        assertThat(traced.glv(matrix)).isEqualTo(Q.of(8));
        assertThat(seen)
                .containsAllEntriesOf(Map.of(
                        "tau(1, 0, 2)",
                        "4",
                        "tau(2, 0, 2)",
                        "36",
                        "tau(3, 0, 0)",
                        "3",
                        "tau(3, 0, 1)",
                        "16",
                        "tau(3, 1, 0)",
                        "5"));
        assertThat(traced.toda(matrix)).isEqualTo(Q.of(8));
        assertThat(seen)
                .containsAllEntriesOf(Map.of("tau(1, 0, 2)", "8", "sigma(1, 0, 1)", "0", "sigma(1, 1, 1)", "3"));
    }

    @Test
    void tellTheListenerWhenTheyGoRound() {
        List<String> detours = new ArrayList<>();
        Condensations.Listener<BigFraction> listener = new Condensations.Listener<>() {
            @Override
            public void layer(String field, int n, Map<Site, BigFraction> values) {}

            @Override
            public void detour(String explanation) {
                detours.add(explanation);
            }
        };
        assertThat(Condensations.over(Q).tracedBy(listener).dodgson(matrix(Q, 1, 2, 3, 4, 0, 6, 7, 8, 9)))
                .isEqualTo(Q.of(60));
        assertThat(detours.get(0)).startsWith("the divisor tau(1, 1, 1) is zero; starting again");
    }

    @Test
    void refuseARelaxationOfZero() {
        assertThatThrownBy(() -> Condensations.over(Q).relaxedBy(Q.zero()))
                .hasMessageContaining("relaxation factor is 0");
    }

    @Test
    void lambdaDeterminantResolvesAZeroMinor() {
        // At x = 1 the inner block has the minor 1*2 + 2*(-1)*1 = 0, which is a divisor.
        LongFunction<BigFraction> cleared = x -> Condensations.over(Q)
                .lambdaDeterminant(matrix(Q, 3, 1, 4, 1, 5, x, -1, 9, 2, 1, 2, 6, 5, 3, 5, 8), Q.of(2))
                .multiply(Q.of(x));
        // As x*value is quadratic in x, its third difference vanishes.
        assertThat(cleared.apply(1))
                .isEqualTo(
                        cleared.apply(2).subtract(cleared.apply(3)).multiply(3).add(cleared.apply(4)));
    }

    @Test
    void lambdaDeterminantOfTheIdentityIsOne() {
        PrimeField five = PrimeField.modulo(5);
        assertThat(Condensations.over(Q).lambdaDeterminant(Matrix.of(6, (i, j) -> Q.of(i == j ? 1 : 0)), Q.of(2)))
                .isEqualTo(Q.one());
        assertThat(Condensations.over(five).lambdaDeterminant(Matrix.of(4, (i, j) -> i == j ? 1L : 0L), 2L))
                .isEqualTo(1L);
    }

    @Test
    void lambdaDeterminantReportsPoles() {
        assertThatThrownBy(() -> Condensations.over(Q).lambdaDeterminant(matrix(Q, 1, 2, 3, 4, 0, 6, 7, 8, 9), Q.of(2)))
                .hasMessageContaining("has a pole:")
                .hasMessageContaining("row 2, column 2");
        assertThatThrownBy(() -> Condensations.over(Q).lambdaDeterminant(matrix(Q, 1, 0, 3, 4, 0, 6, 7, 8, 9), Q.of(2)))
                .hasMessageContaining("depends on the direction");
    }

    private static <E> Matrix<E> matrix(Ring<E> field, long... entries) {
        int order = (int) Math.sqrt(entries.length);
        return Matrix.of(order, (i, j) -> field.of(entries[order * i + j]));
    }
}
