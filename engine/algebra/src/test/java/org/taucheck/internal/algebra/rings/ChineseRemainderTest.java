package org.taucheck.internal.algebra.rings;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ChineseRemainderTest {
    private static ChineseRemainder known(BigFraction number, int primes) {
        ChineseRemainder known = ChineseRemainder.UNKNOWN;
        for (int i = 0; i < primes; i++) {
            SmallPrimeField field = new SeededData(1, i, 0).field();
            known = known.and(field, field.of(number));
        }
        return known;
    }

    @Test
    void givesEveryIntegerOfLessThanHalfTheModulus() {
        for (long integer = -60; integer <= 60; integer++) {
            ChineseRemainder known = ChineseRemainder.UNKNOWN;
            for (long prime : new long[] {3, 7, 5}) {
                known = known.and(SmallPrimeField.modulo(prime), Math.floorMod(integer, prime));
            }
            assertThat(known.leastInteger()).isEqualTo(Math.floorMod(integer + 52, 105) - 52);
        }
    }

    @Property(seed = "1")
    void findsAFractionOnceThereArePrimesEnough(
            @ForAll @IntRange(max = 300) int topBits,
            @ForAll @IntRange(max = 300) int bottomBits,
            @ForAll boolean negative) {
        BigFraction size = new BigFraction(BigInteger.valueOf(3).pow(topBits * 5 / 8), BigInteger.TWO.pow(bottomBits));
        BigFraction number = negative ? size.negate() : size;
        int bits = size.getNumerator().bitLength() + size.getDenominator().bitLength();
        assertThat(known(number, (bits + 22) / 49 + 1).smallFraction()).hasValue(number);
        assertThat(known(number, bits / 50).smallFraction()).isNotEqualTo(Optional.of(number));
    }

    @Test
    void believesZeroButNotChance() {
        assertThat(known(BigFraction.ZERO, 1).smallFraction()).hasValue(BigFraction.ZERO);
        assertThat(ChineseRemainder.UNKNOWN.smallFraction()).isEmpty();
        assertThat(known(new BigFraction(new BigInteger(500, new Random(1))), 3).smallFraction())
                .isEmpty();
    }
}
