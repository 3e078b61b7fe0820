package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegrabilityCommandsTest {
    private static final String EQUATIONS = """
            equation h1(u, p, q) at n, m: (u - u(n+1, m+1))*(u(n+1, m) - u(n, m+1)) = p - q
            equation linear(u, p, q) at n, m: u(n+1, m+1) - u(n+1, m) - u(n, m+1) + u = p*q
            equation deformed(u, p, q) at n, m: (u - u(n+1, m+1))*(u(n+1, m) - u(n, m+1)) = (p - q)*(1 + u)""";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("t.tau"), text);
    }

    @ParameterizedTest
    @CsvSource({"h1, 0, true, true", "linear, 0, true, false", "deformed, 1, false, null"})
    void consistencyAnswersInJsonAndByItsExitCode(String name, int exit, String consistent, String tetrahedron)
            throws IOException {
        Run run = Run.of("consistency", file(EQUATIONS), "--equation", name, "--json");
        assertThat(run.exit()).isEqualTo(exit);
        assertThat(Json.flattened(run.out()))
                .containsEntry("/consistent", consistent)
                .containsEntry("/tetrahedron", tetrahedron);
    }

    @Test
    void theOutputCanBeAppendedAgainAndAgainAndProved() throws IOException {
        String text = EQUATIONS;
        for (String name : List.of("h1", "deformed", "h1")) {
            text += Run.of("consistency", file(text), "--equation", name).out();
        }
        Run proof = Run.of("prove", file(text));
        assertThat(proof.exit()).as(proof.out() + proof.err()).isZero();
        assertThat(proof.out()).contains("h1_lax ", "h1_lax1");
    }

    @ParameterizedTest
    @CsvSource({"a + b = 3, 0", "a^3 = b^3 + 1, 2", "(a - b)*x = 1, 1"})
    void solveTellsNoneFromNotFound(String claim, int exit) throws IOException {
        assertThat(Run.of("solve", file("param a, b\nrandom x\nclaim c: " + claim), "a", "b")
                        .exit())
                .isEqualTo(exit);
    }

    @Test
    void anUnknownMayBeDeclaredInAnIncludedFile() throws IOException {
        Files.writeString(folder.resolve("names.tau"), "param k, λ # both\n");
        Path file = file("include \"names.tau\"\nclaim c: k*λ = 1");
        assertThat(Run.of("solve", file, "λ").out()).isEqualToIgnoringNewLines("λ = 1/k");
        assertThat(Run.of("solve", file, "λ", "--set", "k=4").out())
                .startsWith("λ = 1/4")
                .contains("--set k=4");
        assertThat(Run.of("solve", file, "k", "--set", "k=4").err()).contains("given a value by --set");
    }
}
