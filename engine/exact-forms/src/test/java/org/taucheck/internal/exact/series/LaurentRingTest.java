package org.taucheck.internal.exact.series;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.rings.RingLaws;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Elementary;

/** Holds the series against the ring laws, and against series that are known in closed form. */
class LaurentRingTest {
    private final Circuit circuit = new Circuit(1_000_000, 5_000_000, Limit.FIXED);
    private final LaurentRing ring = new LaurentRing(circuit, circuit::isZero);
    private final Laurent x = ring.monomial(circuit.one(), 1);

    private static boolean agreeBelow(int order, Laurent a, Laurent b) {
        return LongStream.range(Math.min(a.start, b.start), order)
                .allMatch(n -> a.at(n).equals(b.at(n)));
    }

    @Test
    void polesAndEndlessSeriesObeyTheLaws() {
        Laurent endless = ring.series(-1, Laurent.ENDLESS, (self, n) -> circuit.of(n * n - 2));
        RingLaws.assertObeyedUpTo((a, b) -> agreeBelow(4, a, b), ring, List.of(x, endless));
    }

    @Test
    void leadingTermsThatCancelCostNoPrecision() {
        Laurent geometric = ring.inverse(ring.subtract(ring.one(), x));
        Laurent tail = ring.subtract(geometric, ring.add(ring.one(), ring.add(x, ring.pow(x, 2))));
        assertThat(agreeBelow(30, ring.inverse(tail), ring.subtract(ring.pow(x, -3), ring.pow(x, -2))))
                .isTrue();
        assertThat(agreeBelow(30, ring.inverse(tail), ring.pow(x, -3))).isFalse();
    }

    private Laurent apply(Elementary function, Laurent argument) {
        return ring.apply(circuit.apply(function, circuit.draw().value("any")), argument);
    }

    @Test
    void theElementaryFunctionsHaveTheirKnownCoefficients() {
        Laurent exponential = apply(Elementary.EXP, x);
        Laurent logarithm = apply(Elementary.LOG, ring.subtract(ring.one(), x));
        Laurent arctangent = apply(Elementary.ARCTAN, x);
        Laurent root = apply(
                Elementary.SQRT,
                ring.inverse(ring.subtract(ring.pow(x, 2), ring.multiply(ring.of(4), ring.pow(x, 3)))));
        for (int n = 1; n < 25; n++) {
            assertThat(exponential.at(n).number())
                    .isEqualTo(new BigFraction(BigInteger.ONE, BigIntegerMath.factorial(n)));
            assertThat(logarithm.at(n).number()).isEqualTo(new BigFraction(-1, n));
            assertThat(arctangent.at(n).number()).isEqualTo(new BigFraction(n % 2 * (2 - n % 4), n));
            assertThat(root.at(n - 1).number()).isEqualTo(new BigFraction(BigIntegerMath.binomial(2 * n, n)));
        }
    }
}
