package org.taucheck.internal.algebra.rings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.ZeroDivisor;

/** The oracle is exp(a*s + b*t), whose derivatives are a^i b^j. */
class JetsTest {
    private final Jets<BigFraction> jets = Jets.over(RationalField.FIELD, steps -> {}, 3, 2);

    private Jets.Jet<BigFraction> exp(int a, int b) {
        return jets.build(counts -> new BigFraction(BigInteger.valueOf(a)
                .pow(counts[0])
                .multiply(BigInteger.valueOf(b).pow(counts[1]))));
    }

    @Test
    void productsAddTheRates() {
        assertThat(jets.multiply(exp(2, 3), exp(5, -7))).isEqualTo(exp(7, -4)).isNotEqualTo(exp(-4, 7));
        assertThat(jets.derivative(exp(2, 3), 3, 1)).isEqualTo(new BigFraction(24));
    }

    @Test
    void theExponentialAndTheLogarithmComeFromTheirDifferentialEquations() {
        Jets.Jet<BigFraction> linear =
                jets.build(counts -> new BigFraction(counts[0] + counts[1] == 1 ? 2 * counts[0] + 3 * counts[1] : 0));
        assertThat(jets.exponential(BigFraction.ONE, linear))
                .isEqualTo(exp(2, 3))
                .isNotEqualTo(exp(3, 2));
        assertThat(jets.integral(BigFraction.ZERO, jets.inverse(exp(2, 3)), exp(2, 3)))
                .isEqualTo(linear);
    }

    @Test
    void jetsComeBackFromTheirCoefficients() {
        List<BigFraction> both = new ArrayList<>(jets.coefficients(exp(2, 3)));
        both.addAll(jets.coefficients(exp(5, 7)));
        assertThat(jets.split(both)).containsExactly(exp(2, 3), exp(5, 7));
    }

    @Test
    void inversesNegateThem() {
        assertThat(jets.inverse(exp(2, 3))).isEqualTo(exp(-2, -3)).isNotEqualTo(exp(2, 3));
    }

    @Test
    void aFunctionThatOnlyStartsAtZeroIsNeitherZeroNorAUnit() {
        Jets.Jet<BigFraction> small = jets.subtract(exp(0, 1), jets.one());
        assertThat(jets.isZero(small)).isFalse();
        assertThat(jets.isUnit(small)).isFalse();
        assertThat(jets.isZero(jets.pow(small, 2))).isFalse();
        assertThat(jets.isZero(jets.pow(small, 3))).isTrue();
        assertThatThrownBy(() -> jets.inverse(small)).isInstanceOf(ZeroDivisor.class);
    }
}
