package org.taucheck.internal.algebra.rings;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.internal.algebra.polynomials.Polynomial;

class BoundsTest {
    private static final Bounds RING = Bounds.RING;
    private static final Bounds.Bound X = Bounds.DATUM;

    /** Returns the degree and the height of the numerator, and then of the denominator. */
    private static List<Double> sizes(Bounds.Bound bound) {
        Bounds.Bound inverse = RING.inverse(bound);
        return List.of(bound.degree(), bound.height(), inverse.degree(), inverse.height());
    }

    private static Bounds.Bound bound(int degree, int height, int divisorDegree, int divisorHeight) {
        return RING.divide(
                RING.multiply(RING.pow(X, degree), RING.of(1L << height)),
                RING.multiply(RING.pow(X, divisorDegree), RING.of(1L << divisorHeight)));
    }

    @ParameterizedTest
    @CsvSource({"0,0", "1,0", "-1,0", "2,1", "3,2", "-4,2", "5,3", "-9223372036854775808,63"})
    void anIntegerHasTheHeightOfTheNextPowerOfTwo(long integer, double height) {
        assertThat(RING.of(integer).height()).isEqualTo(height);
        assertThat(RING.of(BigInteger.valueOf(integer)))
                .isEqualTo(RING.of(integer))
                .isNotEqualTo(X);
    }

    @Test
    void fractionsAddOverTheProductOfTheirDenominators() {
        Bounds.Bound a = bound(2, 3, 5, 7);
        Bounds.Bound b = bound(11, 13, 17, 19);
        assertThat(sizes(RING.add(a, b)))
                .containsExactly(19.0, 22.5, 22.0, 26.0)
                .isEqualTo(sizes(RING.subtract(b, a)));
        assertThat(sizes(RING.multiply(a, b))).containsExactly(13.0, 16.0, 22.0, 26.0);
        assertThat(sizes(RING.pow(a, -3))).containsExactly(15.0, 21.0, 6.0, 9.0);
        assertThat(sizes(RING.pow(a, 0))).containsOnly(0.0);
    }

    @Test
    void theHeightOfASumIsNeverUnderstated() {
        for (int bits = 0; bits < 40; bits++) {
            assertThat(Math.pow(2, RING.add(RING.of(1L << bits), RING.one()).height()))
                    .isGreaterThanOrEqualTo((1L << bits) + 1.0);
        }
    }

    @Test
    void aJoinCoversBothInEveryPart() {
        Bounds.Bound middle = bound(2, 2, 2, 2);
        for (Bounds.Bound other : List.of(bound(3, 2, 2, 2), bound(2, 3, 2, 2), bound(2, 2, 3, 2), bound(2, 2, 2, 3))) {
            assertThat(RING.join(middle, other))
                    .isEqualTo(other)
                    .isEqualTo(RING.join(other, middle))
                    .isNotEqualTo(middle);
        }
    }

    @Test
    void aDeterminantGainsTheDenominatorsOfTheEntriesThatEachProductLacks() {
        assertThat(sizes(RING.sumOfProducts(bound(2, 3, 5, 7), 3, 2.5, 9))).containsExactly(36.0, 53.5, 45.0, 63.0);
    }

    @Test
    void hugeBoundsStayNumbersAndNothingIsKnownToBeZeroOrAUnit() {
        Bounds.Bound huge = RING.pow(RING.add(X, X), BigInteger.TWO.pow(5000));
        assertThat(sizes(RING.add(huge, huge))).containsExactly(1e30, 1e30, 0.0, 0.0);
        assertThat(RING.isZero(RING.zero()) || RING.isUnit(RING.one())).isFalse();
    }

    /** A fraction formed without cancelling, beside its bound. */
    private record Tracked(Polynomial top, Polynomial bottom, Bounds.Bound bound) {
        Tracked plus(Tracked other) {
            return new Tracked(
                    product(top, other.bottom).plus(product(other.top, bottom)),
                    product(bottom, other.bottom),
                    RING.add(bound, other.bound));
        }

        Tracked times(Tracked other) {
            return new Tracked(
                    product(top, other.top), product(bottom, other.bottom), RING.multiply(bound, other.bound));
        }

        Tracked inverse() {
            return new Tracked(bottom, top, RING.inverse(bound));
        }

        private static Polynomial product(Polynomial a, Polynomial b) {
            return a.times(b, Integer.MAX_VALUE);
        }
    }

    private static Tracked randomFraction(Random random, int depth) {
        int leaf = random.nextInt(20) - 6;
        return switch (depth == 0 ? random.nextInt(2) : 2 + random.nextInt(4)) {
            case 0 -> new Tracked(Polynomial.constant(BigInteger.valueOf(leaf)), Polynomial.ONE, RING.of(leaf));
            case 1 -> new Tracked(Polynomial.variable(random.nextInt(3)), Polynomial.ONE, X);
            case 2 -> randomFraction(random, depth - 1).inverse();
            case 3 -> randomFraction(random, depth - 1).times(randomFraction(random, depth - 1));
            default -> randomFraction(random, depth - 1).plus(randomFraction(random, depth - 1));
        };
    }

    @Test
    void aBoundCoversThePolynomialsThatItStandsFor() {
        Random random = new Random(1);
        int sharp = 0;
        for (int run = 0; run < 300; run++) {
            Tracked fraction = randomFraction(random, 4);
            for (Tracked each : List.of(fraction, fraction.inverse())) {
                double size = IntStream.range(0, each.top.size())
                        .mapToDouble(term -> each.top.coefficient(term).abs().doubleValue())
                        .sum();
                assertThat(size).isLessThanOrEqualTo(Math.pow(2, each.bound.height()));
                assertThat((double) each.top.degree()).isLessThanOrEqualTo(each.bound.degree());
                sharp += each.top.degree() == each.bound.degree() ? 1 : 0;
            }
        }
        assertThat(sharp).isGreaterThan(450);
    }
}
