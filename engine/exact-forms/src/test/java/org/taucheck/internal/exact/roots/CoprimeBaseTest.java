package org.taucheck.internal.exact.roots;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Holds the base against its definition. */
class CoprimeBaseTest {
    private static final long[] PRIMES = {2, 3, 997, 1009, 1013, 1019, 1_000_003, (1L << 61) - 1};

    private static BigInteger product(Random random) {
        return Arrays.stream(PRIMES)
                .mapToObj(prime -> BigInteger.valueOf(prime).pow(random.nextBoolean() ? 0 : random.nextInt(5)))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }

    @Test
    void everyNumberIsAProductOfCoprimeMembersThatAreNoSquares() {
        Random random = new Random(1);
        for (int run = 0; run < 200; run++) {
            CoprimeBase base = new CoprimeBase();
            List<BigInteger> numbers =
                    Stream.generate(() -> product(random)).limit(4).toList();
            numbers.forEach(base::admit);
            Set<BigInteger> members = new HashSet<>();
            for (List<BigInteger> pair : Lists.cartesianProduct(numbers, numbers)) {
                BigFraction fraction = new BigFraction(pair.get(0), pair.get(1));
                Map<BigInteger, Integer> factors = base.factors(fraction.negate());
                members.addAll(factors.keySet());
                assertThat(factors.entrySet().stream()
                                .map(factor -> new BigFraction(factor.getKey())
                                        .pow(factor.getValue().intValue()))
                                .reduce(BigFraction.ONE, BigFraction::multiply))
                        .isEqualTo(fraction);
            }
            for (BigInteger member : members) {
                assertThat(member.sqrt().pow(2)).isNotEqualTo(member);
                assertThat(members)
                        .filteredOn(other -> other.gcd(member).bitLength() > 1)
                        .containsExactly(member);
            }
        }
    }

    @Test
    void onlyTheSplittingOfAnOldMemberIsReported() {
        CoprimeBase base = new CoprimeBase();
        assertThat(base.admit(BigInteger.valueOf(1009 * 1013))).isFalse();
        assertThat(base.admit(BigInteger.valueOf(6L * 1009 * 1013 * 1019))).isFalse();
        assertThat(base.admit(BigInteger.valueOf(1013))).isTrue();
        assertThat(base.admit(BigInteger.valueOf(1009))).isFalse();
    }
}
