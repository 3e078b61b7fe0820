package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProofPageTest {
    @TempDir
    Path folder;

    private String page(String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("a.tau"), """
            random a(i, j)
            tau(n, k, l) = det(a(k+i, l+j) for i in 0..n-1, j in 0..n-1)
            claim good: dkp(tau) for n in 1..2, k in 0..1, l in 0..1
            claim bad: tau(n, 0, 0) = tau(n, 1, 0) for n in 1..2
            """);
        Path page = folder.resolve("page.html");
        assertThat(Run.of(Stream.concat(Stream.of("prove", file, "--html", page), Stream.of(options))
                                .toArray())
                        .exit())
                .isEqualTo(1);
        String html = Files.readString(page);
        return html.substring(html.indexOf("<body>"));
    }

    @Test
    void aProofAtTheSitesSaysWhichAndAFailureComesFirst() throws IOException {
        assertThat(page())
                .containsSubsequence("<h3>claim bad", "Counterexample at n = 1", "<h3>claim good", "proved: 8 sites")
                .doesNotContain("<b>Proof</b>");
    }

    @Test
    void aProofForEveryOrderIsWrittenOut() throws IOException {
        assertThat(page("--all"))
                .containsSubsequence("<h3>claim bad", "<h3>claim good", "data-latex=\"n \\ge 1\"", "<b>Proof</b>");
    }
}
