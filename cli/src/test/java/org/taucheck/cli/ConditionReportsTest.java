package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every form of report says what a verdict takes as non-zero. */
class ConditionReportsTest {
    @TempDir
    Path folder;

    private Path solving() throws IOException {
        return Files.writeString(folder.resolve("a.tau"), """
                param c
                equation step(u) at n: u(n+1)*(u(n) - c) = 1
                random u(n) solving step(u)
                claim tied: u(n+1)*u(n) = 1 + c*u(n+1) for n in [0, 1]
                claim free: (c + 1)^2 = c^2 + 2*c + 1
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "prove", "prove --all"})
    void thoseOfAGeneralSolution(String command) throws IOException {
        Path page = folder.resolve("a.html");
        String words = command + " " + solving() + " --html " + page;
        String text = Run.of((Object[]) (words + " --json").split(" ", -1)).out();
        Map<String, String> json = Json.flattened(text);
        assertThat(json).containsKey("/claims/0/conditions/0").doesNotContainKey("/claims/1/conditions/0");
        assertThat(text).contains("\"conditions\": [ ]");
        String line = "where " + json.get("/claims/0/conditions/0").replace("\"", "") + " != 0";
        assertThat(Run.of((Object[]) words.split(" ", -1)).out()).containsOnlyOnce(line);
        assertThat(page).content().contains(line);
        assertThat(Files.readString(page).contains("Assume that")).isEqualTo(command.endsWith("--all"));
    }

    @Test
    void junitHasThemBesideTheVerdict() throws IOException {
        Path report = folder.resolve("a.xml");
        Run.of("check", solving(), "--junit", report);
        assertThat(report)
                .content()
                .containsSubsequence("name=\"tied\"", "where ", " != 0", "name=\"free\"")
                .containsOnlyOnce("where ");
    }

    @Test
    void thoseOfAProofForEveryOrder() throws IOException {
        Path file = Files.writeString(folder.resolve("a.tau"), """
                random p(i)
                f(m) = (m - 51)/(m - 51) if odd(m)
                f(m) = 1
                claim s: f(n)*sum((p(i)^2 - p(50)^2)/(p(i) - p(50)) for i in 1..n) = sum(p(i) + p(50) for i in 1..n) for n in 1..3
                """);
        Path page = folder.resolve("a.html");
        Path proof = folder.resolve("a.tex");
        Path steps = folder.resolve("steps.tau");
        String line = "where prod(p(i) - p(50) for i in 1..n) != 0";
        assertThat(Run.of("prove", file, "--all", "--html", page, "--proof", proof, "--certificate", steps)
                        .out())
                .contains("for n >= 1, under 2 conditions", line, "where n - 51 != 0 if odd(n)");
        assertThat(page).content().contains(line, "Assume that");
        assertThat(steps).content().contains(line);
        assertThat(proof)
                .content()
                .containsSubsequence("begin{theorem}", "Assume that", "\\prod", "50", "end{theorem}");
        assertThat(Json.flattened(Run.of("prove", file, "--all", "--json").out()))
                .containsEntry("/claims/0/conditions/1", "\"prod(p(i) - p(50) for i in 1..n)\"");
    }
}
