package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    @Test
    void aLimitThatIsNotReachedChangesNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("a.tau"), "claim c: 1 = 1");
        assertThat(Run.of("check", file, "--seed", 1, "--time", 600)).isEqualTo(Run.of("check", file, "--seed", 1));
        assertThat(Run.of("check", file, "--time", 0).err()).contains("--time must be a positive");
    }
}
