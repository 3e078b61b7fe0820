package org.taucheck.internal.algebra.minors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.SmallPrimeField;

class NestedValuesTest {
    private static final SmallPrimeField FIELD = SmallPrimeField.modulo((1L << 50) - 27);
    private static final long D = 1L << 62;
    private static final long STAR = D + 10;

    private static <E> DrawnData<E> draw(CommutativeRing<E> ring) {
        return DrawnData.of(ring, (name, arguments) -> ring.zero());
    }

    private static long noise(long x, long y) {
        return new SplittableRandom(x * 1_000_003 + Long.rotateLeft(y, 29)).nextInt(1 << 20);
    }

    /** Entries of a kind: generic, sparse, of low rank, or zero between labels of one sort. */
    private static <E> LabelEntries<E> entries(Shape shape, CommutativeRing<E> ring, int kind) {
        LabelEntries<Long> any = (x, y) -> switch (kind) {
            case 0 -> noise(x, y);
            case 1 -> noise(y, x) % 5 == 0 ? noise(x, y) : 0;
            case 2 ->
                LongStream.range(0, 4).map(t -> noise(x, t) * noise(y, t + 9)).sum();
            default -> (x >= STAR) == (y >= STAR) ? 0 : noise(x, y);
        };
        return (x, y) -> ring.of(shape == Shape.SKEW ? any.at(x, y) - any.at(y, x) : any.at(x, y));
    }

    static List<CommutativeRing<?>> rings() {
        return TestRings.exact().subList(0, 5);
    }

    @ParameterizedTest
    @MethodSource("rings")
    <E> void wanderingQueriesMatchDirectOnesAndReadExactlyTheirOwnEntries(CommutativeRing<E> ring) {
        assertQueriesMatch(ring, 18);
    }

    @ParameterizedTest
    @MethodSource("rings")
    @Tag("sweep")
    <E> void soDoQueriesThatWanderFurther(CommutativeRing<E> ring) {
        assertQueriesMatch(ring, 60);
    }

    private <E> void assertQueriesMatch(CommutativeRing<E> ring, int queries) {
        Random random = new Random(4);
        for (int round = 0; round < 8; round++) {
            Shape shape = round < 4 ? Shape.SKEW : Shape.SQUARE;
            LabelEntries<E> entries = entries(shape, ring, round % 4);
            NestedValues<E> nested = new NestedValues<>(shape, draw(ring));
            Set<List<Long>> read = new HashSet<>();
            List<Long> rows = new ArrayList<>();
            List<Long> columns = shape == Shape.SKEW ? rows : new ArrayList<>();
            for (int query = 0; query < queries; query++) {
                int size = Math.max(
                        0, Math.min(ring instanceof SmallPrimeField ? 24 : 12, rows.size() + random.nextInt(8) - 3));
                wander(rows, size, random);
                wander(columns, size, random);
                boolean failing = query % 7 == 3;
                try {
                    E value = nested.byLabel(array(rows), array(columns), (x, y) -> {
                        assertThat(rows.contains(x) && columns.contains(y)).isTrue();
                        if (failing && random.nextInt(20) == 0) {
                            throw ZeroDivisor.of();
                        }
                        read.add(List.of(x, y));
                        read.add(shape == Shape.SKEW ? List.of(y, x) : List.of(x, y));
                        return entries.at(x, y);
                    });
                    assertThat(value)
                            .isEqualTo(NestedValues.once(shape, draw(ring), array(rows), array(columns), entries));
                    assertThat(rows)
                            .allMatch(x -> columns.stream()
                                    .allMatch(
                                            y -> read.contains(List.of(x, y)) || (shape == Shape.SKEW && x.equals(y))));
                } catch (ZeroDivisor e) {
                    assertThat(failing).isTrue();
                }
            }
        }
    }

    private static void wander(List<Long> labels, int size, Random random) {
        if (!labels.isEmpty() && random.nextBoolean()) {
            labels.remove(random.nextInt(labels.size()));
        }
        while (labels.size() > size) {
            labels.remove(labels.size() - 1);
        }
        while (labels.size() < size) {
            long label = random.nextInt(20) + (random.nextBoolean() ? STAR : -5);
            if (!labels.contains(label)) {
                labels.add(random.nextInt(labels.size() + 1), label);
            }
        }
    }

    private static long[] array(List<Long> labels) {
        return labels.stream().mapToLong(Long::longValue).toArray();
    }

    private static long[] run(long from, int count, long... more) {
        return LongStream.concat(LongStream.range(from, from + count), LongStream.of(more))
                .toArray();
    }

    /** The rows and columns that a family asks for at order n. */
    private static List<long[][]> family(String name, int n) {
        long[] stars = LongStream.range(0, n / 2).map(i -> STAR + n / 2 - 1 - i).toArray();
        return switch (name) {
            case "leading" -> same(run(0, n));
            case "negative" -> same(run(-n, n));
            case "top" -> same(run(500 - n, n));
            case "alternating" -> same(n % 2 == 0 ? run(0, n) : run(D, 1, run(0, n)));
            case "bordered" -> same(run(0, n), run(0, n - 1, n), run(D, 2, run(0, n)));
            case "stars" -> same(run(0, n / 2, stars), run(0, n / 2 + 1, run(D, 1, stars)));
            default ->
                IntStream.range(0, 4)
                        .mapToObj(k -> new long[][] {run(k / 2, n), run(k % 2, n)})
                        .toList();
        };
    }

    private static List<long[][]> same(long[]... lists) {
        return Stream.of(lists).map(labels -> new long[][] {labels, labels}).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "SKEW, leading, 0", "SKEW, leading, 2", "SKEW, negative, 0", "SKEW, top, 0", "SKEW, alternating, 0",
        "SKEW, bordered, 0", "SKEW, stars, 3", "SQUARE, leading, 0", "SQUARE, leading, 1", "SQUARE, leading, 2",
        "SQUARE, top, 0", "SQUARE, bordered, 0", "SQUARE, windows, 0"
    })
    void aFamilyCostsAFewEliminationsWhetherOrdersRiseOrFall(Shape shape, String name, int kind) {
        int top = 120;
        LabelEntries<Long> entries = entries(shape, FIELD, kind);
        for (boolean rising : new boolean[] {true, false}) {
            NestedValues<Long> nested = new NestedValues<>(shape, draw(FIELD));
            NestedValues<Double> bounds = new NestedValues<>(shape, draw(new TestRings.Sizes()));
            long[] reads = new long[2];
            for (int step = 1; step <= top; step++) {
                for (long[][] query : family(name, rising ? step : top + 1 - step)) {
                    long value = nested.byLabel(query[0], query[1], (x, y) -> {
                        reads[0]++;
                        return entries.at(x, y);
                    });
                    bounds.byLabel(query[0], query[1], (x, y) -> (double) ++reads[1]);
                    if (step % 39 <= 1) {
                        assertThat(value).isEqualTo(NestedValues.once(shape, draw(FIELD), query[0], query[1], entries));
                    }
                }
            }
            // Separate eliminations would read each entry about 40 times.
            long once = (long) family(name, top).size() * top * top / shape.rowsPerPivot();
            assertThat(reads[0]).as("reads, rising: " + rising).isLessThan(5 * once);
            assertThat(reads[1]).as("reads of bounds, rising: " + rising).isLessThan(3 * once);
        }
    }

    @Test
    void aNestedBoundCoversOldAndNewEntries() {
        NestedMinors<Double> minors = new NestedMinors<>(draw(new TestRings.Sizes()));
        for (int n : new int[] {7, 8, 9, 10, 9}) {
            LabelEntries<Double> sizes = (x, y) -> x == 0 && y == 8 ? 3.0 : 1.0;
            assertThat(minors.determinant(run(0, n), run(0, n), sizes))
                    .isEqualTo(NestedMinors.once(draw(new TestRings.Sizes()), run(0, n), run(0, n), sizes));
        }
    }

    @Test
    void repeatedLabelsAndOddCountsGiveZeroButAreStillRead() {
        NestedPfaffians<Long> pfaffians = new NestedPfaffians<>(draw(FIELD));
        LabelEntries<Long> entries = entries(Shape.SKEW, FIELD, 0);
        for (long[] labels : List.of(run(0, 3, 1), run(0, 9, 1), run(0, 11))) {
            assertThatThrownBy(() -> pfaffians.pfaffian(labels, (x, y) -> FIELD.inverse(0L)))
                    .isInstanceOf(ZeroDivisor.class);
            assertThat(pfaffians.pfaffian(labels, entries)).isZero();
        }
        assertThat(pfaffians.pfaffian(run(0, 10), entries)).isNotZero();
    }

    @Test
    void anEntryMayAskForAnotherMinor() {
        NestedMinors<Long> minors = new NestedMinors<>(draw(FIELD));
        LabelEntries<Long> plain = entries(Shape.SQUARE, FIELD, 0);
        long inner = NestedMinors.once(draw(FIELD), run(0, 9), run(1, 9), plain);
        long[] labels = run(0, 12);
        assertThat(minors.determinant(
                        labels,
                        labels,
                        (x, y) -> x + y == 22 ? minors.determinant(run(0, 9), run(1, 9), plain) : plain.at(x, y)))
                .isEqualTo(
                        NestedMinors.once(draw(FIELD), labels, labels, (x, y) -> x + y == 22 ? inner : plain.at(x, y)));
    }

    @ParameterizedTest
    @MethodSource("rings")
    <E> void reuseByValueNoticesEveryChangedEntry(CommutativeRing<E> ring) {
        Random random = new Random(5);
        NestedMinors<E> minors = new NestedMinors<>(draw(ring));
        NestedPfaffians<E> pfaffians = new NestedPfaffians<>(draw(ring));
        long[][] a = new long[14][14];
        for (int round = 0; round < 250; round++) {
            for (int change = 0; change < (round % 100 == 0 ? 150 : 1); change++) {
                a[random.nextInt(14)][random.nextInt(14)] = random.nextInt(4);
            }
            int n = 5 + random.nextInt(10);
            LabelEntries<E> entries = (x, y) -> ring.of(a[(int) x][(int) y]);
            assertThat(minors.determinantByValue(n, entries::at))
                    .isEqualTo(NestedMinors.once(draw(ring), run(0, n), run(0, n), entries));
            assertThat(pfaffians.pfaffianByValue(n, entries::at))
                    .isEqualTo(NestedPfaffians.once(draw(ring), run(0, n), entries));
        }
    }

    @Test
    void reuseByValueSpendsAFractionOfTheSteps() {
        CommutativeRing<BigInteger> ring = new TestRings.Residues(1_000_003);
        DrawnData<BigInteger> reusing = draw(ring);
        DrawnData<BigInteger> direct = draw(ring);
        NestedMinors<BigInteger> minors = new NestedMinors<>(reusing);
        for (int order = 1; order < 50; order++) {
            int n = order;
            LabelEntries<BigInteger> bordered = (x, y) -> ring.of(noise(x == n - 1 ? -1 : x, y));
            assertThat(minors.determinantByValue(n, bordered::at))
                    .isEqualTo(NestedMinors.once(direct, run(0, n), run(0, n), bordered));
        }
        assertThat(reusing.steps()).isBetween(direct.steps() / 20, direct.steps() / 4);
    }

    @Test
    void aLabelWithOnlyOnePartnerFindsIt() {
        Random random = new Random(6);
        for (int round = 0; round < 200; round++) {
            List<Long> partners =
                    new ArrayList<>(LongStream.range(0, 7 + round % 9).boxed().toList());
            Collections.shuffle(partners, random);
            long[] labels = run(0, partners.size());
            LabelEntries<Long> permutation = (x, y) -> partners.get((int) x) == y ? 1L : 0L;
            assertThat(new NestedMinors<>(draw(FIELD)).determinant(labels, labels, permutation))
                    .isEqualTo(NestedMinors.once(draw(FIELD), labels, labels, permutation))
                    .isNotZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"SKEW, 0", "SKEW, 1", "SKEW, 2", "SKEW, 3", "SQUARE, 0", "SQUARE, 1", "SQUARE, 2", "SQUARE, 3"})
    void overAFieldTheStepsAreCountedAndAtMostCubic(Shape shape, int kind) {
        CommutativeRing<BigInteger> ring = new TestRings.Residues(1_000_003);
        LabelEntries<BigInteger> entries = entries(shape, ring, kind);
        long[] labels = run(0, 20, run(STAR, 20));
        DrawnData<BigInteger> direct = draw(ring);
        DrawnData<BigInteger> nested = draw(ring);
        assertThat(new NestedValues<>(shape, nested).byLabel(labels, labels, entries))
                .isEqualTo(NestedValues.once(shape, direct, labels, labels, entries));
        assertThat(direct.steps()).isBetween(40L * 40, 40L * 40 * 40);
        assertThat(nested.steps()).isBetween(40L * 40, 2L * 40 * 40 * 40);
    }

    @Test
    void aSymbolicRingIsNeverDividedIn() {
        CommutativeRing<BigInteger> ring = new TestRings.Undivided();
        CommutativeRing<BigInteger> field = new TestRings.Residues(101);
        LabelEntries<BigInteger> entries = entries(Shape.SKEW, field, 0);
        BigInteger expected = NestedPfaffians.once(draw(field), run(0, 10), entries);
        NestedPfaffians<BigInteger> pfaffians = new NestedPfaffians<>(draw(ring));
        assertThat(pfaffians.pfaffian(run(0, 10), entries)).isEqualTo(expected);
        assertThat(pfaffians.pfaffianByValue(10, entries::at)).isEqualTo(expected);
    }
}
