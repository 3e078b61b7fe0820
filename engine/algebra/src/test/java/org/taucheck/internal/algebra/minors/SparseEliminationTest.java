package org.taucheck.internal.algebra.minors;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.algebra.rings.IntegerRing;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.algebra.rings.SmallPrimeField;

class SparseEliminationTest {
    /** A few entries in each row, most of them along a hidden matching so that the value is seldom 0. */
    private static long[][] sparse(Random random, int order) {
        List<Integer> hidden = new ArrayList<>(IntStream.range(0, order).boxed().toList());
        Collections.shuffle(hidden, random);
        long[][] entries = new long[order][order];
        for (int k = random.nextInt(8) == 0 ? 2 : 0; k < order; k++) {
            entries[hidden.get(k)][hidden.get(k ^ 1)] = 1L + random.nextInt(4);
        }
        for (int k = random.nextInt(2 * order); k > 0; k--) {
            entries[random.nextInt(order)][random.nextInt(order)] = random.nextInt(9) - 4L;
        }
        return entries;
    }

    private static <E> boolean agrees(CommutativeRing<E> ring, Shape shape, long[][] integers) {
        Entries<E> entries = (i, j) -> ring.of(integers[i][j]);
        SparseMatrix<E> matrix = Objects.requireNonNull(SparseMatrix.of(shape, integers.length, entries, ring::isZero));
        E expected = shape.eliminate(ring, Effort.UNLIMITED, integers.length, entries);
        assertThat(new SparseElimination<>(ring, Effort.UNLIMITED, matrix, Function.identity()).value())
                .isEqualTo(expected);
        return !ring.isZero(expected);
    }

    @Test
    void givesWhatDenseEliminationGivesOnSingularMatricesToo() {
        Random random = new Random(3);
        int regular = 0;
        for (int round = 0; round < 200; round++) {
            CommutativeRing<?> ring = SmallPrimeField.modulo(round % 4 < 2 ? 5 : 1_000_003);
            regular += agrees(
                            ring,
                            round % 2 == 0 ? Shape.SKEW : Shape.SQUARE,
                            sparse(random, 64 + 2 * random.nextInt(20)))
                    ? 1
                    : 0;
        }
        assertThat(regular).isBetween(100, 195);
    }

    @Test
    void leavesWhatItCannotDivideByToTheDenseAlgorithm() {
        Random random = new Random(4);
        for (Shape shape : Shape.values()) {
            agrees(IntegerRing.RING, shape, sparse(random, 64));
        }
    }

    @Test
    void anExactValueNeedsEveryPrime() {
        // The continuant of thirds: 3^-n times the Fibonacci number F(n + 1).
        BigFraction third = new BigFraction(1, 3);
        BigFraction value = new Kernels<>(RationalField.FIELD, Effort.UNLIMITED)
                .determinant(99, (i, j) -> Math.abs(i - j) > 1 ? BigFraction.ZERO : j < i ? third.negate() : third);
        assertThat(value).isEqualTo(third.pow(99).multiply(new BigInteger("354224848179261915075")));
    }

    @Test
    void aFullMatrixIsLeftAlone() {
        assertThat(SparseMatrix.of(Shape.SQUARE, 400, (i, j) -> 1, entry -> entry == 0))
                .isNull();
    }
}
