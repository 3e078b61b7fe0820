package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.verification.Counterexample;
import org.taucheck.verification.Verdict;

/** A counterexample names its entry, link, order or signs, and hand arithmetic on its data confirms it. */
class WiderCounterexamplesTest {
    private static Counterexample of(String equality) {
        return Tau.verdict("variable x; param a, b; param f of x; claim c: " + equality)
                .counterexample()
                .orElseThrow();
    }

    static BigFraction fraction(String text) {
        List<String> parts = Splitter.on('/').splitToList(text);
        return new BigFraction(
                new BigInteger(parts.get(0)), parts.size() == 1 ? BigInteger.ONE : new BigInteger(parts.get(1)));
    }

    private static BigFraction datum(Counterexample found, String name) {
        return fraction(found.values().getOrDefault(name, "0"));
    }

    private static void assertSides(Counterexample found, BigFraction left, BigFraction right) {
        assertThat(left).isNotEqualTo(right);
        assertThat(side(found, true)).isEqualTo(left);
        assertThat(side(found, false)).isEqualTo(right);
        assertThat(fraction(found.residual())).isEqualTo(left.subtract(right));
    }

    private static BigFraction side(Counterexample found, boolean left) {
        return found.terms().stream()
                .filter(term -> term.onLeft() == left)
                .map(term -> fraction(term.value()))
                .reduce(BigFraction.ZERO, BigFraction::add);
    }

    @Test
    void anEntry() {
        Counterexample found = of("matrix([a, 0], [3, b])^2 = matrix([a^2, 0], [3*a + b, b^2])");
        assertThat(found.remarks()).contains("in the entry (2, 1)");
        BigFraction b = datum(found, "b");
        assertSides(
                found,
                datum(found, "a").add(b).multiply(3),
                datum(found, "a").multiply(3).add(b));
    }

    @Test
    void aLink() {
        Counterexample found = of("(a + 1)^2 = a^2 + 2*a + 1 = a*(a + 3) + 1");
        assertThat(found.line()).as("the second, counted from 0").isEqualTo(1);
        BigFraction a = datum(found, "a");
        assertSides(found, a.add(1).pow(2), a.multiply(a.add(3)).add(1));
    }

    @Test
    void theFirstOrderThatDiffers() {
        Counterexample found = of("exp(a*x) = 1 + a*x + a^2*x^2/3 + 5*x^3 + O(x^4)");
        assertThat(found.remarks()).contains("at the order x^2");
        assertSides(
                found,
                datum(found, "a").pow(2).divide(2),
                datum(found, "a").pow(2).divide(3));
    }

    @Test
    void theDerivativesOfAnArbitraryFunction() {
        Counterexample found = of("diff(f^2, x^2) = 2*f*diff(f, x^2)");
        BigFraction right =
                datum(found, "f").multiply(datum(found, "diff(f, x^2)")).multiply(2);
        assertSides(found, right.add(datum(found, "diff(f, x)").pow(2).multiply(2)), right);
    }

    @Test
    void theSignOfARoot() {
        Counterexample found = of("sqrt(a^2) = a");
        BigFraction a = datum(found, "a");
        assertThat(found.remarks()).contains("taking sqrt(a^2) = " + a.negate());
        assertSides(found, a.negate(), a);
    }

    @Test
    void theValueOfAnExponential() {
        Counterexample found = of("exp(x)^3 = 2*exp(2*x)");
        assertThat(found.values()).isEqualTo(Map.of("x", "1"));
        assertThat(found.terms()).extracting(Counterexample.Term::value).containsExactly("exp(3)", "2*exp(2)");
        assertThat(found.residual()).isEqualTo("exp(3) - 2*exp(2)");
    }

    /** The simplest points are zeros of these residuals, though not if an exponential had a value of its own. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "exp(x) = exp(1)",
                "exp(x^2) = exp(a*x)",
                "sin(a) = sin(b)",
                "a^x = a",
                "2^x*log(2) = log(4)",
                "sqrt(exp(x)) = exp(a)",
                "cosh(sqrt(a)*x) = cos(b)",
                "sech(x)^a = 1",
                "exp(x/10^12) = 1",
                "exp(f) = 1 + diff(f, x)"
            })
    void anExponentialHasItsTrueValue(String equality) {
        Counterexample found = of(equality);
        assertThat(found.prime()).isEmpty();
        assertThat(found.values().keySet()).isSubsetOf("x", "a", "b", "f", "diff(f, x)");
        String there = equality.replace("diff(f, x)", "(" + found.values().getOrDefault("diff(f, x)", "0") + ")");
        for (String name : List.of("x", "a", "b", "f")) {
            there = there.replaceAll("\\b" + name + "\\b", "(" + found.values().getOrDefault(name, "0") + ")");
        }
        assertThat(Tau.verdict("claim c: " + there).outcome()).isEqualTo(Verdict.Outcome.FAILS);
        assertThat(Tau.verdict("claim c up to signs: " + there + " + " + found.residual())
                        .outcome())
                .isEqualTo(Verdict.Outcome.HOLDS);
    }
}
