package org.taucheck.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.analysis.internal.growth.Growth;
import org.taucheck.analysis.internal.growth.Law;
import org.taucheck.analysis.internal.growth.Staircase;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.internal.EquationCatalog;
import org.taucheck.lattice.internal.Workers;
import org.taucheck.notation.TauFile;
import org.taucheck.notation.internal.eval.Program;

class GrowthTest {
    private static Growth growth(TauFile file, String expression, int maxDegree) {
        Program program = Program.of(file);
        return Workers.deep(() -> Growth.of(program, program.query(expression), 1, maxDegree));
    }

    private static Growth growth(String example, String expression) {
        return growth(Programs.example("growth/" + example + ".tau"), expression, Growth.MAX_DEGREE);
    }

    private static Growth evolved(Equation equation) {
        return Workers.deep(() -> Growth.of(Staircase.of(equation), 1, 3_000));
    }

    @Test
    void h1IsQuadraticAndNotLaurent() {
        Growth growth = growth("h1", "u(n, 0) for n in 1..9");
        assertThat(growth.degrees()).containsExactly(1, 2, 4, 7, 11, 16, 22, 29, 37);
        assertThat(growth.law().orElseThrow())
                .extracting(Law::kind, Law::degree, Law::entropy)
                .containsExactly("polynomial", 2, 0.0);
        assertThat(growth.labels().get(growth.firstNotLaurent())).isEqualTo("n = 2");
    }

    @Test
    void somos4IsQuadraticWithPeriodEightAndLaurent() {
        Growth growth = growth("somos4", "s(n) for n in 4..19");
        assertThat(growth.degrees()).containsExactly(2, 3, 5, 8, 10, 14, 18, 22, 28, 33, 39, 46, 52, 60, 68, 76);
        assertThat(growth.law().orElseThrow().degree()).isEqualTo(2);
        assertThat(growth.firstNotLaurent()).isEqualTo(-1);
    }

    @Test
    void hietarintaVialletIsExponential() {
        Growth growth = growth("hietarinta-viallet", "x(n) for n in 0..7");
        assertThat(growth.degrees()).containsExactly(1, 1, 3, 9, 25, 67, 177, 465);
        assertThat(growth.law().orElseThrow().entropy()).isCloseTo(Math.log((3 + Math.sqrt(5)) / 2), within(1e-9));
    }

    @Test
    void tooFewTermsNeverGiveAWrongLaw() {
        for (int last = 4; last <= 19; last++) {
            assertThat(growth("somos4", "s(n) for n in 4.." + last)
                            .law()
                            .map(Law::degree)
                            .orElse(2))
                    .as("to " + last)
                    .isEqualTo(2);
        }
        assertThat(growth("somos4", "s(n) for n in 4..12").law()).isEmpty();
        assertThat(growth("hietarinta-viallet", "x(n) for n in 0..6").law()).isEmpty();
    }

    @Test
    void aParamIsHeldConstantAndAPeriodicMapIsBounded() {
        TauFile lyness = Programs.file("param c; random a(i); x(n) = a(n) if n < 2; x(n) = (c^2 + c*x(n-1))/x(n-2)");
        Growth growth = growth(lyness, "x(n) for n in 0..14", Growth.MAX_DEGREE);
        assertThat(growth.degrees()).startsWith(1, 1, 1, 2, 1, 1, 1, 1, 2);
        assertThat(growth.law().orElseThrow().kind()).isEqualTo("bounded");
    }

    @Test
    void theLimitOnDegreesKeepsTheTermsBeforeIt() {
        Growth growth = growth(Programs.example("growth/hietarinta-viallet.tau"), "x(n) for n in 0..30", 400);
        assertThat(growth.complete()).isFalse();
        assertThat(growth.degrees()).endsWith(177);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dkp", "glv"})
    void builtInEquationsArePolynomialAndLaurent(String name) {
        Growth growth = evolved(EquationCatalog.equations().get(name));
        assertThat(growth.law().orElseThrow().kind()).isEqualTo("polynomial");
        assertThat(growth.firstNotLaurent()).isEqualTo(-1);
    }

    @Test
    void aLongRecurrenceIsNotJudgedByItsExponentialStart() {
        TauFile file = Programs.file("equation e(s) at n: s(n+11)*s(n) = s(n+10)*s(n+1) + s(n+7)*s(n+4)");
        assertThat(evolved(file.equation("e")).law().map(Law::kind).orElse("unsettled"))
                .isNotEqualTo("exponential");
    }

    @Test
    void everyFieldOfASystemCounts() {
        TauFile file = Programs.file(
                "equation e(x, y) at n: x(n+1) = x(n) + 1; equation e(x, y) at n: y(n+1) = y(n)^2 + x(n)");
        assertThat(evolved(file.equation("e")).law().orElseThrow().entropy()).isCloseTo(Math.log(2), within(1e-9));
    }

    @Test
    void initialDataConfirmsNoLaw() {
        TauFile somos8 =
                Programs.file("random x(i); s(n) = x(n) if n < 8; s(n) = sum(s(n-i)*s(n-8+i) for i in 1..4)/s(n-8)");
        assertThat(growth(somos8, "s(n) for n in 0..12", Growth.MAX_DEGREE).law())
                .isEmpty();
    }

    @Test
    void aCoefficientThatTheFileDefinesIsUsedAndNotTakenForGeneric() {
        String painleve =
                "param q; random r(n); z(n) = q^n; equation e(x) at n: x(n+1)*x(n-1) = (1 + z(n)*x(n))/x(n)^2";
        assertThat(evolved(Programs.file(painleve).equation("e"))
                        .law()
                        .orElseThrow()
                        .kind())
                .isEqualTo("polynomial");
        assertThat(evolved(Programs.file(painleve.replace("q^n", "r(n)")).equation("e"))
                        .law()
                        .map(Law::kind))
                .isNotEqualTo(Optional.of("polynomial"));
    }

    @Test
    void aDeformedEquationIsExponential() {
        Growth growth = evolved(Programs.example("growth/deformed.tau").equation("deformed"));
        assertThat(growth.law().orElseThrow().kind()).isEqualTo("exponential");
        assertThat(growth.firstNotLaurent()).isPositive();
    }

    @Test
    void anEquationWithNoLinearCornerIsRefused() {
        assertThatThrownBy(() -> Staircase.of(EquationCatalog.equations().get("dckp")))
                .hasMessageContaining("cannot be solved for a corner");
    }
}
