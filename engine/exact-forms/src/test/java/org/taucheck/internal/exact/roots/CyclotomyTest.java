package org.taucheck.internal.exact.roots;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Holds the basis of the roots of unity against complex numbers and Euler's function. */
class CyclotomyTest {
    static Complex point(BigFraction turn) {
        return new Complex(0, 2 * Math.PI * turn.doubleValue()).exp();
    }

    /** A spanning set with as many members as the field's degree is a basis. */
    @Test
    void theRootsOfEachOrderAreSpannedByAsManyAsTheDegreeOfTheirField() {
        Cyclotomy cyclotomy = new Cyclotomy();
        for (int order = 1; order <= 126; order++) {
            Set<BigFraction> used = new HashSet<>();
            int degree = 0;
            for (int k = 0; k < order; k++) {
                BigFraction turn = new BigFraction(k + (k % 3 - 1) * order, order);
                Complex sum = Complex.ZERO;
                for (Map.Entry<BigFraction, Integer> part :
                        cyclotomy.reduced(turn).entrySet()) {
                    sum = sum.add(point(part.getKey()).multiply(part.getValue().intValue()));
                    used.add(part.getKey());
                }
                assertThat(sum.subtract(point(turn)).norm()).as("%s", turn).isLessThan(1e-9);
                degree += IntMath.gcd(k, order) == 1 ? 1 : 0;
            }
            assertThat(used).as("order %d", order).hasSize(degree);
        }
    }

    @Test
    void thePrimesAreThoseOfTrialDivision() {
        for (long number = 1; number < 1_000; number++) {
            long n = number;
            assertThat(Cyclotomy.primes(n))
                    .isEqualTo(LongStream.rangeClosed(2, n)
                            .filter(p -> n % p == 0 && LongMath.isPrime(p))
                            .boxed()
                            .toList());
        }
    }
}
