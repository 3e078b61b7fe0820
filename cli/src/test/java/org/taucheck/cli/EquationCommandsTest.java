package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.cli.report.StencilDrawing;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Stencil;

class EquationCommandsTest {
    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dkp  | 1,2,2 | s(n+4)*s(n) = s(n+3)*s(n+1) + s(n+2)^2",
                "miwa | 1,3,3 | s(n+6)*s(n) = s(n+5)*s(n+1) - s(n+4)*s(n+2) + s(n+3)^2",
                "miwa | 1,2,4 | s(n+6)*s(n) = s(n+5)*s(n+1) + s(n+4)*s(n+2) - s(n+3)^2",
                "glv  | 1,3,5 | s(n+7)*s(n) = s(n+6)*s(n+1) + s(n+5)*s(n+2) - s(n+4)*s(n+3)"
            })
    void reduceGivesTheSomosRecurrences(String name, String weights, String recurrence) {
        assertThat(Run.of("reduce", name, "--weights", weights).out().strip())
                .isEqualTo("equation " + name + "_reduced(s) at n: " + recurrence);
    }

    @Test
    void checkAcceptsAReduction() throws IOException {
        Path file = Files.writeString(
                folder.resolve("somos.tau"),
                Run.of("reduce", "dkp", "--weights", "1,2,2").out() + """
                f(n) = 1 if n < 4
                f(n) = (f(n-1)*f(n-3) + f(n-2)^2)/f(n-4)
                g(n) = n
                claim somos: dkp_reduced(f) for n in 0..8
                refute line: dkp_reduced(g) for n in 0..8
                """);
        assertThat(Run.of("check", file).exit()).isZero();
        assertThat(Run.of("equations", file).out()).startsWith("dkp_reduced(s) at n");
        assertThat(Run.of("show", "dkp_reduced", file).out())
                .contains("can be solved for: s(n+4), s(n), s(n+3), s(n+1)");
    }

    @Test
    void badWeightsAndNamesAreExplained() {
        assertThat(Run.of("reduce", "dkp", "--weights", "1,2").err()).contains("needs 3 weights");
        assertThat(Run.of("reduce", "dkp", "--weights", "1,x,2").exit()).isEqualTo(2);
        assertThat(Run.of("show", "kp").err()).contains("no equation 'kp'", "dkp");
    }

    @Test
    void everyBuiltInEquationIsVerified() {
        Run run = Run.of("equations", "--verify", "--seed", 1);
        assertThat(run.exit()).isZero();
        assertThat(run.out().lines().filter(line -> line.contains(" holds "))).hasSize(7);
    }

    @Test
    void showDescribesTypesetsAndDraws() {
        assertThat(Run.of("show", "dckp").out()).contains("8 points", "degree: 4", "no corner");
        assertThat(Run.of("show", "glv", "--latex").out()).contains("\\tau_{n");
        assertThat(Run.of("show", "glv", "--svg").out().lines().filter(line -> line.contains("<title>tau at")))
                .hasSize(8);
    }

    @Test
    void namesStayTextInADrawing() {
        assertThat(StencilDrawing.of(new Stencil(Map.of("f", List.of(Site.of(0)))), List.of("<b>")))
                .contains("&lt;b&gt;")
                .doesNotContain("<b>");
    }

    @Test
    void theLinesOfASystemAreReducedTogether() throws IOException {
        Path file = Files.writeString(folder.resolve("e.tau"), """
                equation e(u, v, c) at n, k: u(n+1, k) = c*v(n, k)
                equation e(u, v, c) at n, k: v(n, k) = c*u(n-1, k)
                """);
        assertThat(Run.of("reduce", "e", file, "--weights", "1,1").out())
                .contains("u(n+2) = c*v(n+1)", "v(n+1) = c*u(n)");
        assertThat(Run.of("reduce", "e", file, "--weights", "0,0").exit()).isEqualTo(2);
    }
}
