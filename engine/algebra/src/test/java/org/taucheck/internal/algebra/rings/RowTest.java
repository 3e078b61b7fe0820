package org.taucheck.internal.algebra.rings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RowTest {
    private static final List<Long> PRIMES = List.of(2L, 3L, 65537L, (1L << 31) - 1, (1L << 49) + 69, (1L << 50) - 27);

    @Test
    void everyKernelAgreesWithBigIntegersAtTheEdgesOfTheRange() {
        PRIMES.forEach(p -> assertKernelsAgree(p, 100));
    }

    /** The rows are long and used many times, so that the compiled vector loop is tested too. */
    @Test
    @Tag("sweep")
    void soDoesEveryKernelOnLongRows() {
        PRIMES.forEach(p -> assertKernelsAgree(p, 4200));
    }

    private static void assertKernelsAgree(long p, int length) {
        SmallPrimeField field = SmallPrimeField.modulo(p);
        LargePrimeField big = LargePrimeField.modulo(BigInteger.valueOf(p));
        List<Long> expected = exercise(big, () -> new ObjectRow<>(big, length), p, length).stream()
                .map(BigInteger::longValueExact)
                .toList();
        assertThat(exercise(field, () -> new LongRow(field, length), p, length)).isEqualTo(expected);
        assertThat(exercise(field, () -> new FmaRow(field, length), p, length)).isEqualTo(expected);
    }

    private static <E> List<E> exercise(CommutativeRing<E> ring, Supplier<Row<E>> zeros, long p, int length) {
        SplittableRandom random = new SplittableRandom(p);
        long[] edges = {0, 1, p / 2, p / 2 + 1, p - 2, p - 1, p - 1};
        Supplier<E> next = () -> ring.of(random.nextInt(4) == 0 ? random.nextLong(p) : edges[random.nextInt(7)]);
        List<Row<E>> rows = new ArrayList<>();
        List<E> seen = new ArrayList<>();
        for (int step = 0; step < 30; step++) {
            if (step < 3 || step % 4 == 0) {
                rows.add(0, zeros.get());
                for (int i = 0; i < length; i++) {
                    rows.get(0).set(i, next.get());
                }
            }
            if (step >= 2) {
                rows.get(2).addMultiples(next.get(), rows.get(0), next.get(), rows.get(1), step % 3, length - step % 2);
                seen.add(rows.get(2).dot(rows.get(0), length - step));
                rows.get(2).substitutePair(step, rows.get(0), rows.get(1), step % 2 * 20, length);
                rows.get(2).copy(step + 40, rows.get(2), step + 1);
                seen.add(rows.get(2).get(step + 1));
                rows.get(2).addWedge(rows.get(0), rows.get(1), length - 1 - step, ring);
                rows.get(2).multiplyBy(rows.get(step % 2), length - 2 * step);
                rows.get(2).copy(step, rows.get(1), 2 * step, 9);
                rows.get(2).setIntegers(new long[] {-p, p, 1 - p, Long.MIN_VALUE, Long.MAX_VALUE}, step % 6, ring);
                seen.add(rows.get(2).dot(rows.get(1), length));
                Collections.rotate(rows.subList(0, 3), 1);
            }
        }
        Row<E> longer = rows.get(0).resized(length + 1);
        for (int i = 0; i < longer.length(); i++) {
            seen.add(longer.get(i));
        }
        return seen;
    }

    @Test
    void aLongDotProductDoesNotOverflow() {
        SmallPrimeField field = SmallPrimeField.modulo((1L << 50) - 27);
        int length = 40_000;
        Row<Long> halves = new FmaRow(field, length);
        Row<Long> ones = new FmaRow(field, length);
        for (int i = 0; i < length; i++) {
            halves.set(i, field.modulus() / 2);
            ones.set(i, 1L);
        }
        assertThat(halves.dot(ones, length)).isEqualTo(field.of(-length / 2));
    }

    @Test
    void primeFieldsGetTheFastRowsAndPayLessForThem() {
        SmallPrimeField field = SmallPrimeField.modulo(7);
        assertThat(Row.zeros(field, 1)).isInstanceOf(FmaRow.PREFERRED ? FmaRow.class : LongRow.class);
        assertThat(Row.zeros(IntegerRing.RING, 1)).isInstanceOf(ObjectRow.class);
        assertThat(Row.steps(field, 1000)).isEqualTo(11);
        assertThat(Row.steps(IntegerRing.RING, 1000)).isEqualTo(2000);
    }

    @Test
    void thePropertyForcesEitherKernel() {
        assertThat(FmaRow.preferred("fma")).isTrue();
        assertThat(FmaRow.preferred("integer")).isFalse();
        assertThatThrownBy(() -> FmaRow.preferred("fast")).hasMessageContaining("fma or integer");
    }
}
