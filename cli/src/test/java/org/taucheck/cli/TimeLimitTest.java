package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeLimitTest {
    @TempDir
    Path folder;

    @Test
    void aCheckStopsWithTheVerdictsThatItHasReached() throws IOException {
        Path file = Files.writeString(folder.resolve("my.paper.tau"), """
            claim quick: 1 = 2
            claim slow: sum(i*n for i in 1..10^6) = n*10^6*(10^6 + 1)/2 for n in 1..10^5
            """);
        Path xml = folder.resolve("out.xml");
        Path page = folder.resolve("out.html");
        Run run = Run.of("check", file, "--time", 3, "--junit", xml, "--html", page, "--threads", 1);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).contains("quick", "1 of 2 not as stated, and 1 of 2 unfinished");
        assertThat(run.err()).contains("the check of slow did not finish in 3 s", "--time");
        assertThat(xml).content().contains("tests=\"2\" failures=\"1\" errors=\"1\"", ".my_paper\" name=\"slow\"");
        assertThat(page).content().contains("<h2>Unfinished</h2>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"growth|slow(n)*x for n in 1..10^5", "discover", "eval|x for n in 1..slow(1)"})
    void aCommandWithoutPartialResultsStopsWhereverItIs(String words) throws IOException {
        Path file = Files.writeString(folder.resolve("slow.tau"), """
            random x
            slow(n) = sum(sum(i*j*n for i in 1..10^6) for j in 1..10^6)
            discover d: degree 2 in [x, slow(n)] for n in 0..9
            """);
        List<Object> args = new ArrayList<>(List.of(words.split("\\|")));
        args.add(1, file);
        args.addAll(List.of("--time", 0.2, "--max-steps", Long.MAX_VALUE));
        Run run = Run.of(args.toArray());
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("did not finish in 0.2 s", "--time");
    }

    @Test
    void anErrorBesideAnEndlessClaimLetsTheLaterOnesStart() throws IOException {
        Path file = Files.writeString(folder.resolve("a.tau"), """
            f(0) = 1
            claim slow: sum(i*n for i in 1..10^6) = n*10^6*(10^6 + 1)/2 for n in 1..10^5
            claim broken: f(1) = 1
            claim later: 1 = 1
            """);
        Run run = Run.of("check", file, "--time", 2, "--threads", 2);
        assertThat(run.out()).contains("ERROR claim  broken", "ok    claim  later", "1 of 3 unfinished");
    }

    @Test
    void aVerdictDoesNotWaitForFactors() throws IOException {
        Path file = Files.writeString(folder.resolve("q.tau"), """
            param q
            claim c: (1 - q^240)/(1 + q^120) = 1 - q^120
            refute r: (1 - q^240)/(1 + q^120) = 1 + q^120
            """);
        assertThat(Run.of("prove", file).exit()).isZero();
        assertThat(Run.of("eval", file, "1/(1 + q^120)").out()).startsWith("1/((q^8 + 1)*(q^16 - q^8 + 1)*");
    }

    @Test
    void solveSaysWhenItCouldNotFactor() throws IOException {
        Path file = Files.writeString(folder.resolve("a.tau"), "param a\nclaim c: a^401 = 2^401");
        Run run = Run.of("solve", file, "a");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).contains("degree 401 in a could not be factored");
        assertThat(Run.of("solve", Files.writeString(file, "param a\nclaim c: a^31 = 2"), "a")
                        .exit())
                .isEqualTo(1);
    }

    @Test
    void aDivisionByManyRootsIsRefusedAtItsPlace() throws IOException {
        Path file = Files.writeString(folder.resolve("roots.tau"), """
            N = 200
            S = sum(sqrt(n) for n in 1..N)
            claim c: S/S = 1
            """);
        assertThat(Run.of("check", file).err()).contains("roots.tau:3:12: ", "independent square roots");
        assertThat(Run.of("check", file, "--set", "N=12").exit()).isZero();
    }

    @Test
    void aLimitThatIsNotReachedChangesNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("a.tau"), "claim c: 1 = 1");
        assertThat(Run.of("check", file, "--seed", 1, "--time", 600)).isEqualTo(Run.of("check", file, "--seed", 1));
        assertThat(Run.of("check", file, "--time", 0).err()).contains("--time must be a positive");
    }
}
