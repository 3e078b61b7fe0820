package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs on which a second reading of a formula once gave a wrong answer, each with the right one. */
class CorrectedAnswersTest {
    private static final String FOLDER = "src/test/resources/corrected/";

    @TempDir
    Path scratch;

    private Path write(String text) throws IOException {
        return Files.writeString(scratch.resolve("t.tau"), text.replace("; ", "\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "prove"})
    void aHoleKeepsItsValueInsideItsOwnCall(String command) {
        Run run = Run.of(command, FOLDER + "nested-holes.tau");
        assertThat(run.exit()).isZero();
        assertThat(run.out()).containsPattern("by_holes +fails").containsPattern("true_law +(holds|proved)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "prove"})
    void flowsMustCommuteNearASetValueToo(String command) throws IOException {
        Run run = Run.of(command, FOLDER + "noncommuting.tau", "--set", "x=0");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("do not commute on x");
        Path commuting = write("param x, p; flow t: x = 1; flow s: x = 1 + p*x^3; claim c: diff(x^2, s, t) = 2");
        assertThat(Run.of(command, commuting, "--set", "x=0", "--set", "p=0").exit())
                .isZero();
        assertThat(Run.of(command, commuting, "--set", "x=0").exit()).isEqualTo(2);
    }

    @Test
    void dataThatOnlyACheckReadsDoesNoHarm() throws IOException {
        assertThat(Run.of("check", FOLDER + "unused-flow.tau", "--set", "x=3").out())
                .contains("holds  1 site, exact");
        String mirror =
                "param p; f(i, j) = j - i if i < j; f(i, j) = j - i + 0*p; pfaffian P; P(i, j) = f(i, j); claim c: P(0, 2) = ";
        assertThat(Run.of("check", write(mirror + 2)).exit()).isZero();
        assertThat(Run.of("check", write(mirror + 3)).exit()).isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"repeated", "skew_data", "with_pfaffian", "built_in"})
    void anEquationMeansTheSameToEveryCommand(String name) {
        String file = FOLDER + "equations.tau";
        assertThat(Run.of("show", name, file).out()).contains("# degree: 2 ").doesNotContain("coefficient");
        assertThat(Run.of("reduce", name, file, "--weights", 1).out()).endsWith(": s(n+2)*s(n) = s(n+1)^2 + 1\n");
        assertThat(Run.of("growth", "--equation", name, file).out()).contains("(linear)", "Laurent  yes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            same(n, n + 1)                        | 2
            same(n + 1, 1 + n)                    | 3
            a(n, n + 1) + a(n + 1, n)             | 2
            a(n, n + 1) - a(n + 1, n)             | 3
            a(2, 2) + a(n, n)                     | 2
            G(0, 1) + G(1, 0)                     | 2
            G(n, 1, 2, 3) + G(1, n, 2, 3)         | 2
            parity(2*n + 1)                       | 2
            parity(2*n)                           | 3
            chebyshev(2, t(n))/t(n)^2 + 1/t(n)^2 - 2 | 2
            sum(i - n - 1 for i in n..n+2)        | 2
            """)
    void coefficientsAreReadAsTheEvaluatorReadsThem(String coefficient, int degree) throws IOException {
        Path file = write(
                "same(i, i) = 1; same(i, j) = 0; random a(i, j) skew; random pfaffian G; parity(n) = 1 if even(n); parity(n) = 0"
                        + "; chebyshev(0, x) = 1; chebyshev(1, x) = x; chebyshev(m, x) = 2*x*chebyshev(m-1, x) - chebyshev(m-2, x)"
                        + "; equation e(t) at n: t(n+1)*t(n-1) = t(n)^2 + (" + coefficient + ")*t(n)^3");
        assertThat(Run.of("show", "e", file).out())
                .contains("# degree: " + degree)
                .doesNotContain("every site tried");
    }

    @Test
    void aCoefficientThatOnlySeemsZeroIsNamed() throws IOException {
        Path file = write("equation e(t) at n: t(n+1)*t(n-1) = t(n)^2 + 1 + (binomial(n, 1) - n)*t(n)^3");
        assertThat(Run.of("show", "e", file).out()).contains("binomial(n, 1)", "is 0 at every site tried");
        assertThat(Run.of("growth", "--equation", "e", file).out()).contains("(linear)");
    }

    @Test
    void anUnknownWithoutArgumentsIsItsValueAtTheSite() throws IOException {
        assertThat(Run.of("show", "e", write("equation e(t) at n: t(n+1)*t(n-1) = t^3"))
                        .out())
                .contains("# degree: 3", "3 points");
    }

    @Test
    void repairOffersNoRangeThatFailsFurtherOn() throws IOException {
        assertThat(Run.of("repair", FOLDER + "repair-range.tau").out()).doesNotContain("4..5", "1..1", "(1)^");
        assertThat(Run.of("repair", write("param x; claim s: x^min(n, 3) = x^3 + 0*x for n in 1..5"))
                        .out())
                .contains("3..5");
        String truncated =
                "param x; claim s: (x + 1)^n = 1 + n*x + binomial(n, 2)*x^2 + binomial(n, 3)*x^3 for n in 1..5";
        assertThat(Run.of("repair", write(truncated)).out()).contains("stop at n = 3", "1..3");
    }

    @Test
    void repairDoesNotWriteOneSideAsTheOther() throws IOException {
        assertThat(Run.of("repair", FOLDER + "repair-tautology.tau").out())
                .startsWith("1. change the coefficient")
                .contains("1/c*t(1)*B")
                .doesNotContain("replace");
        Path sum = write("param a, c, x; t(n) = 1; f(n) = a*c^n; claim s: t(0)*f(1) + x = t(1)*f(2) + x");
        assertThat(Run.of("repair", sum).out())
                .doesNotContain("t(0)*f(2)", "t(1)*f(1)")
                .contains("mends s");
    }

    @Test
    void repairConfirmsUnderTheLimitsItWasGiven() throws IOException {
        Path file = write("param x; f(0) = x; f(n) = f(n-1) + 1; claim s: f(20*n) = x - 20*n for n in 3..1 by -1");
        assertThat(Run.of("repair", file).out()).contains("up to n = 5");
        assertThat(Run.of("repair", file, "--max-recursion", 70).out()).contains("at the stated sites only");
    }

    @Test
    void aSurprisingDerivativeGetsAWarningAndKeepsItsVerdict() throws IOException {
        Run run = Run.of("check", FOLDER + "surprises.tau");
        assertThat(run.exit()).isZero();
        assertThat(run.err())
                .contains(
                        "surprises.tau:6:7: warning: the variable x hides",
                        "surprises.tau:8:44: warning: u has no flow along x");
        assertThat(Run.of("check", write("param x, e; flow x: e = e; claim c: diff(x*e, x) = x*e"))
                        .err())
                .contains("warning: the param x has no flow along the time x");
        assertThat(Run.of("check", "../examples/flows").err()).isEmpty();
    }

    @Tag("sweep")
    @Test
    void noExampleGetsAWarning() {
        assertThat(Run.of("check", "../examples").err()).isEmpty();
    }
}
