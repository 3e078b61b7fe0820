package org.taucheck.analysis.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;

class AlgebraTest {
    private static Polynomial term(int coefficient, int... exponents) {
        return Polynomial.term(BigInteger.valueOf(coefficient), exponents);
    }

    private static Polynomial product(Map<Polynomial, Integer> factors) {
        return Algebra.field(Integer.MAX_VALUE).numerator(new RationalFunction(BigFraction.ONE, factors));
    }

    @Test
    void aBinomialHasAFactorForEachDivisorWithoutTheLibrary() {
        Algebra algebra = new Algebra(polynomial -> Map.of());
        for (int n : new int[] {25, 105, 120, 199}) {
            for (Polynomial binomial : new Polynomial[] {
                term(1, n).plus(term(-1)),
                term(1, n).plus(term(-1, 0, n)),
                term(1, n, n).plus(term(-1, 0, 0, n))
            }) {
                Map<Polynomial, Integer> factors = algebra.factors(binomial);
                assertThat(factors).hasSize((int)
                        IntStream.rangeClosed(1, n).filter(d -> n % d == 0).count());
                assertThat(product(factors)).isEqualTo(binomial);
                assertThat(factors.keySet()).noneMatch(algebra::gaveUpOn);
            }
        }
    }

    @Test
    void cyclotomicFactorsAreThoseThatTheLibraryFinds() {
        Random random = new Random(1);
        for (int run = 0; run < 40; run++) {
            Polynomial polynomial =
                    term(1 + random.nextInt(3), 1, 0, random.nextInt(2)).plus(term(7));
            for (int i = 0; i < 2; i++) {
                int n = 1 + random.nextInt(6);
                polynomial = polynomial.times(
                        term(1, n, n * random.nextInt(2))
                                .plus(term(random.nextBoolean() ? 1 : -1, 0, 0, n * random.nextInt(2))),
                        1000);
            }
            Map<Polynomial, Integer> factors = new HashMap<>();
            Polynomial rest = CyclotomicFactors.splitOff(polynomial, 0, factors);
            assertThat(rest.size()).isEqualTo(2);
            factors.put(rest, 1);
            assertThat(factors).isEqualTo(new Algebra().factors(polynomial));
        }
    }

    @Test
    void aCallThatDoesNotEndIsGivenUpAndThatIsKnown() throws InterruptedException {
        CountDownLatch released = new CountDownLatch(1);
        Thread[] worker = new Thread[1];
        Algebra stuck = new Algebra(polynomial -> {
            worker[0] = Thread.currentThread();
            Uninterruptibles.awaitUninterruptibly(released);
            return Map.of();
        });
        Polynomial square = term(1, 30).plus(term(-4));
        assertThat(stuck.factors(square)).isEqualTo(Map.of(square, 1));
        assertThat(stuck.gaveUpOn(square)).isTrue();
        released.countDown();
        worker[0].join();

        Algebra usual = new Algebra();
        assertThat(usual.factors(square).keySet()).hasSize(2).noneMatch(usual::gaveUpOn);
    }
}
