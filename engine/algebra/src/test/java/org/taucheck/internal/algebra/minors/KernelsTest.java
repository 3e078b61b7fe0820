package org.taucheck.internal.algebra.minors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.algebra.work.Workers;

class KernelsTest {
    private static final RationalField Q = RationalField.FIELD;

    /** The definition, as an expansion along the first of the indices. */
    private static <E> E pfaffian(CommutativeRing<E> ring, Table<E> a, List<Integer> indices) {
        E sum = indices.isEmpty() ? ring.one() : ring.zero();
        for (int k = 1; k < indices.size(); k++) {
            List<Integer> rest = new ArrayList<>(indices.subList(1, indices.size()));
            E term = ring.multiply(a.get(indices.get(0), rest.remove(k - 1)), pfaffian(ring, a, rest));
            sum = k % 2 == 1 ? ring.add(sum, term) : ring.subtract(sum, term);
        }
        return sum;
    }

    private static <E> E determinant(CommutativeRing<E> ring, Table<E> a, List<Integer> columns) {
        E sum = columns.isEmpty() ? ring.one() : ring.zero();
        for (int k = 0; k < columns.size(); k++) {
            List<Integer> rest = new ArrayList<>(columns);
            E term = ring.multiply(a.get(a.order() - columns.size(), rest.remove(k)), determinant(ring, a, rest));
            sum = k % 2 == 0 ? ring.add(sum, term) : ring.subtract(sum, term);
        }
        return sum;
    }

    private static <E> void agreeWithTheDefinitions(CommutativeRing<E> ring, int size, Supplier<E> entries) {
        Table<E> skew = Table.skew(ring, size, (i, j) -> entries.get());
        E expected = pfaffian(ring, skew, IntStream.range(0, size).boxed().toList());
        assertThat(Table.pfaffian(ring, Table.of(size, skew::get))).isEqualTo(expected);
        assertThat(Table.byExpansion(ring, skew)).isEqualTo(expected);
        if (Kernels.eliminatesIn(ring) || Capabilities.of(ring).minorMethod() == Capabilities.MinorMethod.MODULAR) {
            assertThat(Table.byElimination(ring, skew)).isEqualTo(expected);
        }
        Table<E> square = Table.of(size * 2 / 3, (i, j) -> entries.get());
        assertThat(Table.determinant(ring, square))
                .isEqualTo(determinant(
                        ring, square, IntStream.range(0, square.order()).boxed().toList()));
    }

    static List<CommutativeRing<?>> rings() {
        return TestRings.exact();
    }

    @ParameterizedTest
    @MethodSource("rings")
    <E> void denseSparseAndSingularMatricesGetTheirValue(CommutativeRing<E> ring) {
        agreeOnRandomMatrices(ring, 30);
    }

    @ParameterizedTest
    @MethodSource("rings")
    @Tag("sweep")
    <E> void soDoManyMoreOfThem(CommutativeRing<E> ring) {
        agreeOnRandomMatrices(ring, 300);
    }

    private static <E> void agreeOnRandomMatrices(CommutativeRing<E> ring, int rounds) {
        Random random = new Random(1);
        for (int round = 0; round < rounds; round++) {
            int sparsity = 1 + random.nextInt(3);
            int factor = 1 + random.nextInt(2);
            agreeWithTheDefinitions(
                    ring,
                    round % 10,
                    () -> ring.of(random.nextInt(sparsity) == 0 ? factor * (random.nextInt(9) - 4L) : 0));
        }
    }

    @Test
    void extremeFractionsAreExact() {
        Random random = new Random(2);
        List<BigFraction> sizes = List.of(
                BigFraction.ZERO,
                BigFraction.ONE,
                new BigFraction(Long.MIN_VALUE),
                new BigFraction(1, (1L << 50) - 27),
                new BigFraction(7, 6),
                new BigFraction(10).pow(200),
                new BigFraction(10).pow(-40));
        for (int round = 0; round < 60; round++) {
            List<BigFraction> used = List.of(sizes.get(round % 7), sizes.get(random.nextInt(7)));
            agreeWithTheDefinitions(Q, 6, () -> used.get(random.nextInt(2)).multiply(random.nextInt(7) - 3));
        }
    }

    @Test
    void valuesThatMeetHadamardsBoundKeepTheirSign() {
        for (int bits = 1; bits < 120; bits++) {
            BigFraction a = new BigFraction(
                    BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE).negate());
            Table<BigFraction> blocks = Table.skew(Q, 6, (i, j) -> i % 2 == 0 && j == i + 1 ? a : Q.zero());
            assertThat(Table.pfaffian(Q, blocks)).isEqualTo(a.pow(3));
            Table<BigFraction> hadamard = Table.of(8, (i, j) -> Integer.bitCount(i & j) % 2 == 0 ? a : a.negate());
            assertThat(Table.determinant(Q, hadamard)).isEqualTo(a.pow(8).multiply(4096));
        }
    }

    @Test
    void oneExtremeEntryCostsOnlyItsOwnDigits() {
        for (int exponent : new int[] {200, -300}) {
            BigFraction extreme = new BigFraction(10).pow(exponent);
            RationalMatrix matrix = new RationalMatrix(Shape.SKEW, 40, (i, j) -> i + j == 1 ? extreme : Q.one());
            assertThat(matrix.log2Bound() + matrix.scale().bitLength()).isLessThan(Math.abs(exponent) * 3.33 + 60);
        }
        BigFraction tenth = new BigFraction(1, 10);
        assertThat(new RationalMatrix(Shape.SKEW, 8, (i, j) -> tenth).scale()).isEqualTo(10_000);
    }

    @Test
    void threadsChangeNothingAndReportProgress() {
        Random random = new Random(3);
        Table<BigFraction> matrix = Table.skew(Q, 60, (i, j) -> Q.of(random.nextInt(201) - 100));
        List<Double> shares = new ArrayList<>();
        BigFraction pfaffian = new Kernels<>(Q, Effort.parallel(new Workers(3), shares::add)).pfaffian(60, matrix::get);
        assertThat(pfaffian).isEqualTo(Table.pfaffian(Q, matrix)).isNotEqualTo(Q.zero());
        assertThat(pfaffian.pow(2)).isEqualTo(Table.determinant(Q, matrix));
        assertThat(shares).isSorted().hasSizeGreaterThan(2).endsWith(1.0);
    }

    @Test
    void limitsAndInterruptionStopTheWork() {
        Table<BigFraction> large = Table.skew(Q, 8, (i, j) -> Q.of(1L << 60));
        assertThatThrownBy(() -> Table.pfaffian(RationalField.limitedTo(64), large))
                .isInstanceOf(Fault.class)
                .hasMessageContaining("may have more than 64 bits");
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Table.pfaffian(Q, large)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void anEnvelopeCountsEveryTermAndEntry() {
        TestRings.Sizes sizes = new TestRings.Sizes();
        assertThat(Table.pfaffian(sizes, Table.of(4, (i, j) -> j == 3 ? 2.0 : 1.0)))
                .isEqualTo(6);
        assertThat(Table.pfaffian(sizes, Table.of(8, (i, j) -> i == 6 ? 2.0 : 1.0)))
                .isBetween(105 * 16.0, 1680.1);
        assertThat(sizes.entries).isEqualTo(28);
        assertThat(Table.determinant(sizes, Table.of(4, (i, j) -> i - j == 3 ? 2.0 : 1.0)))
                .isBetween(24 * 16.0, 384.1);
        assertThat(sizes.entries).isEqualTo(16);
    }

    /** A diagonal matrix meets Hadamard's bound, so these values lie at every distance from the primes' product. */
    @Test
    void remainderingTakesEnoughPrimesWhereTheBoundIsTight() {
        for (int bits = 1; bits <= 210; bits++) {
            for (int denominator : new int[] {1, -1, 1021, -(1 << 30)}) {
                BigFraction corner = new BigFraction(
                        BigInteger.TWO.pow(bits).subtract(BigInteger.ONE), BigInteger.valueOf(denominator));
                assertThat(Table.determinant(
                                RationalField.FIELD,
                                Table.of(8, (i, j) -> i != j ? BigFraction.ZERO : i == 0 ? corner : BigFraction.ONE)))
                        .isEqualTo(corner);
                assertThat(Table.pfaffian(
                                RationalField.FIELD,
                                Table.skew(
                                        RationalField.FIELD,
                                        12,
                                        (i, j) -> j == 1
                                                ? corner
                                                : j == i + 1 && i % 2 == 0 ? BigFraction.ONE : BigFraction.ZERO)))
                        .isEqualTo(corner);
            }
        }
    }
}
