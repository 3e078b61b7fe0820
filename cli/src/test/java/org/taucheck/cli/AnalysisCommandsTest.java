package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalysisCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aRepairedCopyKeepsEveryOtherByte() throws IOException {
        String text = "\uFEFF# café\r\nrandom a(i, j)\r\nd =\tdet(a(i, j) for i in 0..1, j in 0..1)  \r\n"
                + "claim c: d = a(0, 0)*a(1, 1)   +  a(0, 1)*a(1, 0) # note";
        Path file = Files.writeString(folder.resolve("in.tau"), text, StandardCharsets.UTF_16LE);
        Path out = folder.resolve("out.tau");
        assertThat(Run.of("repair", file, "--output", out).exit()).isZero();
        assertThat(out).hasBinaryContent(text.replace("+", "-").getBytes(StandardCharsets.UTF_16LE));
        assertThat(Run.of("repair", file, "--output", file).err()).contains("this is an input");
        assertThat(file).hasBinaryContent(text.getBytes(StandardCharsets.UTF_16LE));
    }

    @Test
    void aHopelessClaimSaysWhatWasSearchedAndWritesNothing() {
        Path out = folder.resolve("out.tau");
        Run run = Run.of("repair", "../examples/repair/hopeless.tau", "--output", out);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("No small change mends hopeless", "one missing or extra term");
        assertThat(out).doesNotExist();
    }

    @Test
    void aRepairedRefuteBecomesAClaim() throws IOException {
        Path file = Files.writeString(folder.resolve("in.tau"), "param x\nrefute r: (x + 1)^2 = x^2 + 3*x + 1\n");
        Path out = folder.resolve("out.tau");
        assertThat(Run.of("repair", file).out()).startsWith("Nothing to repair");
        assertThat(Run.of("repair", file, "--claim", "r", "--output", out).exit())
                .isZero();
        assertThat(out).hasContent("param x\nclaim r: (x + 1)^2 = x^2 + 2*x + 1\n");
    }

    @Test
    void discoveringNothingExitsWith1() throws IOException {
        Run run = Run.of(
                "discover",
                Files.writeString(folder.resolve("a.tau"), "random a(i)\ndiscover d: degree 2 in [a(0), a(1)]"));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out().lines()).allMatch(line -> line.startsWith("#"));
        assertThat(Run.of("discover", "../examples/dkp.tau").err()).contains("no discover statement");
    }

    @Test
    void anUnfinishedProofIsALimitAndNotASuccess() throws IOException {
        Run run = Run.of("prove", "../examples/dkp.tau", "--claim", "dodgson", "--max-terms", 400, "--json");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(Json.flattened(run.out()))
                .containsEntry("/claims/0/verdict", "\"unfinished\"")
                .containsEntry("/claims/0/provedSites", "27")
                .containsEntry("/claims/0/provedAt/26/n", "3");
        assertThat(Run.of("prove", "../examples/dkp.tau", "--claim", "dodgson", "--set", "N=2")
                        .exit())
                .isZero();
        assertThat(Run.of("prove", "../examples/repair/wrong-shift.tau").exit()).isEqualTo(1);
    }

    @Test
    void evalKeepsALineForAnUndefinedValue() {
        Run run = Run.of("eval", "../examples/dkp.tau", "-lam/n for n in -1..1");
        assertThat(run.out().lines()).containsExactly("lam", "undefined", "-lam");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(Run.of("eval", "../examples/dkp.tau", "tau(1)").err()).startsWith("expression:1:1: tau takes 3");
    }

    @Test
    void growthComputesACoefficientThatDependsOnTheSite() throws IOException {
        Path file = Files.writeString(folder.resolve("e.tau"), """
                equation alternating(x) at n: x(n+1)*x(n-1) = mod(n, 2)*x(n) + 1
                equation constant(x) at n: x(n+1)*x(n-1) = x(n) + 1
                """);
        assertThat(Run.of("growth", "--equation", "alternating", file, "--seed", 1)
                        .out())
                .contains("degrees  1 1 1 1 1 2 1 2 1 3 ", "(linear)");
        assertThat(Run.of("growth", "--equation", "constant", file, "--seed", 1).out())
                .contains("growth   bounded");
    }

    @Test
    void growthGivesNullForAnEntropyThatTheTermsDoNotSettle() throws IOException {
        assertThat(Json.flattened(Run.of("growth", "../examples/growth/h1.tau", "u(n, 0) for n in [1..4]", "--json")
                        .out()))
                .containsEntry("/degrees/3", "7")
                .containsEntry("/entropy", "null")
                .containsEntry("/laurent", "false");
        assertThat(Json.flattened(Run.of("growth", "../examples/growth/h1.tau", "u(n, 0) for n in 1..9", "--json")
                        .out()))
                .containsEntry("/entropy", "0.0");
    }
}
