package org.taucheck.internal.exact.factoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.polynomials.Polynomial;

class PolynomialFactorsTest {
    private static final int MAX_TERMS = 10_000;

    private final Random random = new Random(7);

    private static Polynomial term(long coefficient, int... exponents) {
        return Polynomial.term(BigInteger.valueOf(coefficient), exponents);
    }

    /** Returns a variable plus a polynomial in the others, which no other polynomial divides. */
    private Polynomial irreducible(int variable) {
        Polynomial sum = Polynomial.variable(variable).times(BigInteger.valueOf(1 + random.nextInt(3)));
        for (int terms = random.nextInt(4); terms > 0; terms--) {
            int[] exponents = random.ints(4, 0, 2).toArray();
            exponents[variable] = 0;
            sum = sum.plus(term(random.nextInt(9) - 4, exponents));
        }
        return CommonDivisors.primitive(sum);
    }

    @Test
    void aProductOfTwoOrASquareIsSplit() {
        for (int round = 0; round < 300; round++) {
            Polynomial a = irreducible(random.nextInt(4));
            Polynomial b = round % 5 == 0 ? a : irreducible(random.nextInt(4));
            assertThat(PolynomialFactors.of(a.times(b, MAX_TERMS).times(BigInteger.valueOf(-6))))
                    .containsExactlyInAnyOrderElementsOf(new HashSet<>(List.of(a, b)));
        }
    }

    @Test
    void whatIsIrreducibleStaysWhole() {
        for (Polynomial whole : List.of(
                term(1, 2).plus(term(-2)),
                term(1, 2).plus(term(1, 0, 2)),
                term(1, 2).plus(term(-1, 0, 2)).plus(term(1)),
                term(2, 3).plus(term(-3)))) {
            assertThat(PolynomialFactors.of(whole)).containsExactly(whole);
        }
    }

    @Test
    void theCommonDivisorIsThePlantedOne() {
        for (int round = 0; round < 200; round++) {
            Polynomial common = irreducible(0).times(irreducible(1), MAX_TERMS);
            Polynomial a = irreducible(2);
            Polynomial b = irreducible(random.nextInt(4));
            assertThat(CommonDivisors.of(common.times(a, MAX_TERMS), common.times(b, MAX_TERMS)))
                    .isEqualTo(a.equals(b) ? common.times(a, MAX_TERMS) : common);
        }
    }

    @Test
    void theIntegerAndRationalRootsAreThePlantedOnes() {
        for (int round = 0; round < 200; round++) {
            long range = round % 2 == 0 ? 4 : 1_000_000_000_000L;
            List<Long> roots =
                    random.longs(1 + round % 5, -range, range).boxed().toList();
            Polynomial half = term(2, 1).plus(term(2 * roots.get(0) + 1));
            Polynomial product = roots.stream()
                    .map(root -> term(1, 1).plus(term(-root)))
                    .reduce(half.times(term(1, 2).plus(term(-2)), MAX_TERMS), (a, b) -> a.times(b, MAX_TERMS));
            assertThat(IntegerRoots.of(IntegerRoots.coefficients(product, 0)))
                    .containsExactlyElementsOf(roots.stream()
                            .distinct()
                            .sorted()
                            .map(BigInteger::valueOf)
                            .toList());
            assertThat(PolynomialFactors.of(product))
                    .contains(half)
                    .hasSize(Set.copyOf(roots).size() + 2);
        }
    }
}
