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

/** Each command takes matrices, functions, roots, series and general solutions, or refuses them by name. */
class WiderCommandsTest {
    private static final String NAMES = """
            variable x
            param a, b
            param f of x
            equation h1(u) at n, m: (u(n, m) - u(n+1, m+1))*(u(n+1, m) - u(n, m+1)) = a - b
            random u(n, m) solving h1(u)
            """;

    @TempDir
    Path folder;

    private Path file(String statements) throws IOException {
        return Files.writeString(folder.resolve("t.tau"), NAMES + statements + "\n");
    }

    /** The slip is in the sign at the ±. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "matrix([a, 1], [0, b])^2 = matrix([a^2, a ± b], [0, b^2])",
                "diff(exp(a*x + b), x) = a*exp(a*x ± b)",
                "sin(x)^2 ± cos(x)^2 = 1",
                "diff(x*f, x) = f ± x*diff(f, x)",
                "(1 + sqrt(a))^2 = 1 + a ± 2*sqrt(a)",
                "root_of_unity(3)^2 ± root_of_unity(3) = -1",
                "diff(x^a, x) = a*x^(-1 ± a)",
                "subs(x^2, x, a + b) = (a ± b)^2",
                "coeff(exp(a*x)/(1 - x), x, 1) = 1 ± a",
                "exp(x) = 1 + x ± x^2/2 + O(x^3)",
                "pochhammer(a, 2) = 2*binomial(a + 1, 2) = a^2 ± a"
            })
    void aSlipIsFoundByCheckAndProveAndMendedByRepair(String equality) throws IOException {
        String right = "claim c: " + equality.replace('±', '+');
        assertThat(Run.of("check", file(right), "--seed", 1).out()).contains("ok    claim  c  holds");
        assertThat(Run.of("prove", file(right)).out()).contains("ok    claim  c  proved");
        Path wrong = file("claim c: " + equality.replace('±', '-'));
        assertThat(Run.of("check", wrong, "--seed", 1).out()).contains("WRONG claim  c  fails");
        assertThat(Run.of("prove", wrong).out()).contains("WRONG claim  c  fails");
        assertThat(Run.of("repair", wrong, "--seed", 1).out()).contains("+ " + right);
    }

    @Tag("sweep")
    @Test
    void soIsOneAboutAGeneralSolution() throws IOException {
        aSlipIsFoundByCheckAndProveAndMendedByRepair("u(1, 1) = u(0, 0) ± (b - a)/(u(1, 0) - u(0, 1))");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            matrix([1, 2], [3, 4])^-1 | matrix([-2, 1], [3/2, -1/2])
            coeff(tan(x), x, 7)       | 17/315
            1 + sqrt(-2)*sqrt(-3)     | 1 - sqrt(6)
            diff(f^2, x)/f            | 2*diff(f, x)
            u(1, 1) - u(0, 0)         | (a - b)/(u(0, 1) - u(1, 0))
            """)
    void evalPrintsTheValue(String formula, String value) throws IOException {
        assertThat(Run.of("eval", file(""), formula)
                        .out()
                        .lines()
                        .findFirst()
                        .orElseThrow()
                        .replace(" ", ""))
                .isEqualTo(value.replace(" ", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sin(x), cos(x), 1",
                "f, diff(f, x), diff(f^2, x), 1",
                "1 + sqrt(a), 1 - sqrt(a), 1 - a, 1",
                "u(0, 0) - u(1, 1), u(1, 0) - u(0, 1), a - b, 1"
            })
    void whatDiscoverFindsHolds(String values) throws IOException {
        String found = Run.of("discover", file("discover d: degree 2 in [" + values + "]"), "--seed", 1)
                .out();
        assertThat(found).contains("claim d");
        assertThat(Run.of("check", file(found)).exit()).as(found).isZero();
    }

    @Test
    void discoverFindsNothingAmongIndependentValues() throws IOException {
        assertThat(Run.of(
                                "discover",
                                file("discover d: degree 2 in [sin(x), exp(x), sqrt(x), f, u(1, 1)]"),
                                "--seed",
                                1)
                        .out())
                .contains("no relation of degree 2");
    }

    @Test
    void growthRefusesWhatHasNoDegree() throws IOException {
        Run run = Run.of("growth", file(""), "exp(n*x) for n in 0..8");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("exp(n*x)", "no degree");
        assertThat(Run.of("growth", file(""), "u(n, n) for n in 0..8").err()).contains("--equation");
    }

    @Test
    void aVariableThatIsSetIsStillDifferentiated() throws IOException {
        Path file = file("claim c: diff(exp(2*x)*sqrt(1 + x), x) = 5/2");
        assertThat(Run.of("check", file, "--set", "x=0").exit()).isZero();
        assertThat(Run.of("check", file, "--set", "x=3").exit()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"diff(log(x^2), x)", "diff(sqrt(x^4), x^2)", "diff(sqrt(x^2), x)"})
    void aDerivativeAtABranchPointIsUndefined(String derivative) throws IOException {
        Path file = file("claim c: " + derivative + " = 0");
        assertThat(Run.of("check", file, "--set", "x=0").out()).contains("claim  c  undefined");
        assertThat(Run.of("check", file, "--set", "x=1").out()).contains("claim  c  fails");
    }
}
