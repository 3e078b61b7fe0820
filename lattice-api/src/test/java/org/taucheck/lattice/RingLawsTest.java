package org.taucheck.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFractionField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The laws that every basic ring obeys. */
class RingLawsTest {
    static final long LARGEST_PRIME = (1L << 50) - 27;

    static Stream<Ring<?>> rings() {
        return Stream.of(
                Integers.RING,
                Rationals.FIELD,
                PrimeField.modulo(2),
                PrimeField.modulo(101),
                PrimeField.modulo(LARGEST_PRIME),
                BigPrimeField.modulo(BigInteger.TWO),
                BigPrimeField.modulo(BigInteger.TWO.pow(127).subtract(BigInteger.ONE)),
                HipparchusField.adapt(BigFractionField.getInstance()));
    }

    private static List<BigInteger> integers() {
        List<BigInteger> integers = new ArrayList<>();
        for (long edge :
                new long[] {0, 1, 2, 101, LARGEST_PRIME / 2, LARGEST_PRIME - 1, LARGEST_PRIME, Long.MAX_VALUE}) {
            integers.add(BigInteger.valueOf(edge));
            integers.add(BigInteger.valueOf(-edge));
        }
        Random random = new Random(1);
        for (int bits : new int[] {49, 50, 64, 130}) {
            integers.add(new BigInteger(bits, random));
        }
        return integers;
    }

    @ParameterizedTest
    @MethodSource("rings")
    <E> void arithmeticAgreesWithThatOfTheIntegers(Ring<E> ring) {
        assertThat(ring.one()).isNotEqualTo(ring.zero());
        for (BigInteger a : integers()) {
            assertThat(ring.of(a.longValue())).isEqualTo(ring.of(BigInteger.valueOf(a.longValue())));
            assertThat(ring.negate(ring.of(a))).isEqualTo(ring.of(a.negate()));
            assertThat(ring.pow(ring.of(a), 5)).isEqualTo(ring.of(a.pow(5)));
            assertThat(ring.isZero(ring.of(a))).isEqualTo(ring.of(a).equals(ring.zero()));
            for (BigInteger b : integers()) {
                assertThat(ring.add(ring.of(a), ring.of(b))).isEqualTo(ring.of(a.add(b)));
                assertThat(ring.subtract(ring.of(a), ring.of(b))).isEqualTo(ring.of(a.subtract(b)));
                assertThat(ring.multiply(ring.of(a), ring.of(b))).isEqualTo(ring.of(a.multiply(b)));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("rings")
    <E> void exactlyTheUnitsHaveInverses(Ring<E> ring) {
        for (BigInteger integer : integers()) {
            E a = ring.of(integer);
            if (ring.isUnit(a)) {
                assertThat(ring.multiply(a, ring.inverse(a))).isEqualTo(ring.one());
                assertThat(ring.multiply(ring.pow(a, -3), ring.pow(a, 4))).isEqualTo(a);
            } else {
                assertThatThrownBy(() -> ring.inverse(a)).isInstanceOf(DivisionByZeroException.class);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {-7, 0, 1, 561, (1L << 61) + 1})
    void aModulusMustBePrime(long modulus) {
        assertThatThrownBy(() -> PrimeField.modulo(modulus)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> BigPrimeField.modulo(BigInteger.valueOf(modulus)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void limitedRationalsRefuseOnlyWhatIsTooLarge() {
        Rationals ring = Rationals.limitedTo(8);
        assertThat(Rationals.format(ring.divide(ring.of(-255), ring.of(2)))).isEqualTo("-255/2");
        assertThatThrownBy(() -> ring.multiply(ring.of(16), ring.of(16))).isInstanceOf(LimitException.class);
    }
}
