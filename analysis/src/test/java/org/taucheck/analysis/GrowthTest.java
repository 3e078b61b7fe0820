package org.taucheck.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.internal.equations.EquationCatalog;
import org.taucheck.notation.TauFile;

class GrowthTest {
    private static Growth growth(TauFile file, String expression, int maxDegree) {
        return Growth.of(file, expression, 1, maxDegree);
    }

    private static Growth growth(String example, String expression) {
        return growth(Programs.example("growth/" + example + ".tau"), expression, Growth.MAX_DEGREE);
    }

    private static Growth evolved(Equation equation) {
        return Growth.of(equation, 1, 3_000);
    }

    @Test
    void h1IsQuadraticAndNotLaurent() {
        Growth growth = growth("h1", "u(n, 0) for n in 1..9");
        assertThat(growth.degrees()).containsExactly(1, 2, 4, 7, 11, 16, 22, 29, 37);
        assertThat(growth.polynomialDegree()).hasValue(2);
        assertThat(growth.entropy()).hasValue(0.0);
        assertThat(growth.firstNotLaurent()).hasValue("n = 2");
    }

    @Test
    void somos4IsQuadraticWithPeriodEightAndLaurent() {
        Growth growth = growth("somos4", "s(n) for n in 4..19");
        assertThat(growth.degrees()).containsExactly(2, 3, 5, 8, 10, 14, 18, 22, 28, 33, 39, 46, 52, 60, 68, 76);
        assertThat(growth.polynomialDegree()).hasValue(2);
        assertThat(growth.firstNotLaurent()).isEmpty();
    }

    @Test
    void hietarintaVialletIsExponential() {
        Growth growth = growth("hietarinta-viallet", "x(n) for n in 0..7");
        assertThat(growth.degrees()).containsExactly(1, 1, 3, 9, 25, 67, 177, 465);
        assertThat(growth.entropy().orElseThrow()).isCloseTo(Math.log((3 + Math.sqrt(5)) / 2), within(1e-9));
    }

    @Test
    void aShortRangeIsRunOnUntilItsLawIsConfirmed() {
        for (int last = 4; last <= 19; last += 3) {
            Growth growth = growth("somos4", "s(n) for n in 4.." + last);
            assertThat(growth.degrees()).hasSize(last - 3);
            assertThat(growth.furtherDegrees()).hasSizeGreaterThanOrEqualTo(2);
            assertThat(growth.polynomialDegree()).as("to " + last).hasValue(2);
        }
    }

    @Test
    void aLawThatCannotBeTestedIsOnlyAGuess() {
        Growth listed = growth("hietarinta-viallet", "x(n) for n in [0..7]");
        assertThat(listed.entropy()).isEmpty();
        assertThat(listed.toString()).contains("guess    exponential").doesNotContain("confirmed by", "0.96");
        TauFile ending = Programs.file("random x(i); s(n) = x(0)^(2^n) if n < 9");
        assertThat(growth(ending, "s(n) for n in 0..8", Growth.MAX_DEGREE).entropy())
                .isEmpty();
        assertThat(growth(Programs.file("random x(i); s(n) = x(0)^(2^n)"), "s(n) for n in 0..8", Growth.MAX_DEGREE)
                        .entropy()
                        .orElseThrow())
                .isCloseTo(Math.log(2), within(1e-9));
    }

    @Test
    void aLawThatTheNextTermRefutesIsNotReported() {
        TauFile somos8 =
                Programs.file("random x(i); s(n) = x(n) if n < 8; s(n) = sum(s(n-j)*s(n-8+j) for j in 1..4)/s(n-8)");
        Growth growth = growth(somos8, "s(n) for n in 8..16", 1_000);
        assertThat(growth.degrees()).containsExactly(2, 3, 4, 5, 7, 9, 12, 16, 21);
        assertThat(growth.furtherDegrees()).startsWith(27, 35);
        assertThat(growth.entropy()).isEmpty();
        assertThat(growth.toString()).doesNotContain("0.2812", "confirmed by");
    }

    @Test
    @Tag("sweep")
    void aSystemStartsFromDataThatBreaksNoLine() {
        String system =
                "equation e(t, s) at n: t(n+2)*t(n-2) = s(n+1) + %s; equation e(t, s) at n: s(n+1) = t(n+1)*t(n-1)";
        Growth somos4 = evolved(Programs.file(system.formatted("t(n)^2")).equation("e"));
        assertThat(somos4.polynomialDegree()).hasValue(2);
        assertThat(somos4.firstNotLaurent()).isEmpty();
        assertThat(evolved(Programs.file(system.formatted("t(n)^2 + t(n+1)")).equation("e"))
                        .firstNotLaurent())
                .isPresent();
    }

    @Test
    void aCoefficientIsNotTakenForTheParamThatItHides() {
        String text = "param q; w = q; equation e(t, q) at n: t(n+1)*t(n-1) = t(n)^2 + 1 + (%s - w)*t(n)^3";
        assertThat(evolved(Programs.file(text.formatted("q")).equation("e"))
                        .entropy()
                        .orElseThrow())
                .isPositive();
        assertThat(evolved(Programs.file(text.formatted("w")).equation("e")).entropy())
                .hasValue(0.0);
    }

    @Test
    void aParamIsHeldConstantAndAPeriodicMapIsBounded() {
        TauFile lyness = Programs.file("param c; random a(i); x(n) = a(n) if n < 2; x(n) = (c^2 + c*x(n-1))/x(n-2)");
        Growth growth = growth(lyness, "x(n) for n in 0..14", Growth.MAX_DEGREE);
        assertThat(growth.degrees()).startsWith(1, 1, 1, 2, 1, 1, 1, 1, 2);
        assertThat(growth.polynomialDegree()).hasValue(0);
    }

    @Test
    void theLimitOnDegreesKeepsTheTermsBeforeIt() {
        Growth growth = growth(Programs.example("growth/hietarinta-viallet.tau"), "x(n) for n in 0..30", 400);
        assertThat(growth.isComplete()).isFalse();
        assertThat(growth.degrees()).endsWith(177);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dkp", "glv"})
    void builtInEquationsArePolynomialAndLaurent(String name) {
        Growth growth = evolved(EquationCatalog.equations().get(name));
        assertThat(growth.polynomialDegree().orElseThrow()).isPositive();
        assertThat(growth.firstNotLaurent()).isEmpty();
    }

    @Test
    @Tag("sweep")
    void aLongRecurrenceIsNotJudgedByItsExponentialStart() {
        TauFile file = Programs.file("equation e(s) at n: s(n+11)*s(n) = s(n+10)*s(n+1) + s(n+7)*s(n+4)");
        assertThat(evolved(file.equation("e")).entropy().orElse(0.0)).isZero();
    }

    @Test
    void everyFieldOfASystemCounts() {
        TauFile file = Programs.file(
                "equation e(x, y) at n: x(n+1) = x(n) + 1; equation e(x, y) at n: y(n+1) = y(n)^2 + x(n)");
        assertThat(evolved(file.equation("e")).entropy().orElseThrow()).isCloseTo(Math.log(2), within(1e-9));
    }

    @Test
    void initialDataConfirmsNoLaw() {
        TauFile somos8 =
                Programs.file("random x(i); s(n) = x(n) if n < 8; s(n) = sum(s(n-i)*s(n-8+i) for i in 1..4)/s(n-8)");
        assertThat(growth(somos8, "s(n) for n in 0..12", 200).entropy()).isEmpty();
    }

    @Test
    void aCoefficientThatTheFileDefinesIsUsedAndNotTakenForGeneric() {
        String painleve =
                "param q; random r(n); z(n) = q^n; equation e(x) at n: x(n+1)*x(n-1) = (1 + z(n)*x(n))/x(n)^2";
        assertThat(evolved(Programs.file(painleve).equation("e"))
                        .polynomialDegree()
                        .orElseThrow())
                .isPositive();
        assertThat(evolved(Programs.file(painleve.replace("q^n", "r(n)")).equation("e"))
                        .polynomialDegree())
                .isEmpty();
    }

    @Test
    @Tag("sweep")
    void aDeformedEquationIsExponential() {
        Growth growth = Growth.of(Programs.example("growth/deformed.tau").equation("deformed"), 1);
        assertThat(growth.entropy().orElseThrow()).isPositive();
        assertThat(growth.firstNotLaurent()).isPresent();
    }

    @Test
    void anEquationWithNoLinearCornerIsRefused() {
        assertThatThrownBy(() -> evolved(EquationCatalog.equations().get("dckp")))
                .hasMessageContaining("cannot be solved for a corner");
    }
}
