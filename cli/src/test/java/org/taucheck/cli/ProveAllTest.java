package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProveAllTest {
    private static final String DODGSON = """
            random a(i, j)
            tau(n, k, l) = det(a(k+i, l+j) for i in 0..n-1, j in 0..n-1)
            claim dodgson: dkp(tau) for n in 1..3, k in 0..1, l in 0..1
            """;

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("input.tau"), text);
    }

    @Test
    void aProofComesWithItsRegionAndItsFiles() throws IOException {
        Path certificate = folder.resolve("steps.tau");
        Path paper = folder.resolve("proof.tex");
        Run run = Run.of("prove", file(DODGSON), "--all", "--certificate", certificate, "--proof", paper);
        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("proved  for n >= 1, k >= 0, l >= 0", "Jacobi's identity");
        assertThat(Run.of("check", certificate).exit()).isZero();
        assertThat(paper).content().startsWith("\\documentclass").contains("\\begin{theorem}[{dodgson}]");
    }

    @Test
    void jsonHasTheRegionAndTheCause() throws IOException {
        Run run = Run.of(
                "prove",
                file("param x\nclaim easy: 2*x = x + x for n in 1..2\nclaim root: sqrt(x)^2 = x for n in 0..2"),
                "--all",
                "--json");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out())
                .contains(
                        "\"verdict\": \"proved\"",
                        "\"region\": \"n >= 1\"",
                        "\"verdict\": \"unfinished\"",
                        "\"cause\": \"there is no rule for sqrt");
    }

    @Test
    void aFailureBeyondTheStatedSitesIsNotAsStatedAndWritesNothing() throws IOException {
        Path paper = Files.writeString(folder.resolve("proof.tex"), "mine");
        Run run = Run.of("prove", file("param x\nclaim c: x^n = x for n in 1..1"), "--all", "--proof", paper);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("at n = 2, beyond the stated sites", "was not written");
        assertThat(paper).hasContent("mine");
    }

    @Test
    void badOptionsAreRefusedBeforeAnyWork() throws IOException {
        Path input = file(DODGSON);
        assertThat(Run.of("prove", input, "--keep", "k").err()).contains("add --all");
        assertThat(Run.of("prove", input, "--all", "--keep", "m").err()).contains("cannot keep 'm'");
        assertThat(Run.of("prove", input, "--all", "--certificate", input).err())
                .contains("will not be overwritten");
        assertThat(Run.of("prove", input, "--all", "--certificate", folder.resolve("x"), "--proof", folder.resolve("x"))
                        .err())
                .contains("a file of its own");
        assertThat(input).hasContent(DODGSON);
    }

    /** The first claim's check alone would take minutes. */
    @Tag("sweep")
    @ParameterizedTest
    @ValueSource(strings = {"--all", "--seed=0"})
    void aHardClaimDoesNotStarveAnEasyOne(String option) throws IOException {
        Path input = file(
                "param x\nrandom a(i, j)\nclaim hard: sum(det(a(i, j+k) for i in 1..700, j in 1..700) for k in 1..5000) = 0\nclaim easy: 2*x = x + x for n in 1..2");
        Run run = Run.of("prove", input, option, "--time", 8);
        assertThat(run.out()).containsPattern("hard +unfinished").containsPattern("easy +proved");
    }
}
