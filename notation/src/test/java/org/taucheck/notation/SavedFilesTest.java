package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.verification.Counterexample;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/** Files as people save them mean what the clean one does. */
class SavedFilesTest {
    private static final String CLEAN =
            "# Café\nparam é, mu\nclaim c: (é - mu)*(é + mu)\n  = é^2 - 2*mu^2 for n in 0..1 if n <= 1\n";

    @TempDir
    Path folder;

    private String verdictOf(byte[] bytes) throws IOException {
        Verdict verdict = Verifier.seeded(1)
                .check(TauFile.read(Files.write(folder.resolve("f.tau"), bytes)).claim("c"));
        Counterexample example = verdict.counterexample().orElseThrow();
        return example.site() + " " + example.values() + " " + example.residual();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void inAnyEncoding(Charset charset, boolean marked) throws IOException {
        assertThat(verdictOf(((marked ? "\uFEFF" : "") + CLEAN).getBytes(charset)))
                .isEqualTo("{n=0} {mu=1, é=1} 1");
    }

    @Test
    void withAnyLineEndsSpacesAndTypesetSigns() throws IOException {
        for (String text : List.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace(" ", "\t"),
                CLEAN.replace(" ", "\u00A0"),
                CLEAN.replace("\nclaim", "\n\n   # note\n\u200Bclaim").strip(),
                CLEAN.replace("-", "−").replace("*", "·").replace("<=", "≤").replace(" in ", " ∈ "),
                CLEAN.replace("-", "–").replace("*", "×").replace("^", "**"),
                CLEAN.replace("(é", "(e\u0301").replace("mu^", "𝑚𝑢^"))) {
            assertThat(verdictOf(text.getBytes(StandardCharsets.UTF_8)))
                    .as(text)
                    .isEqualTo("{n=0} {mu=1, é=1} 1");
        }
    }

    @Test
    void linesAreCountedAlikeWithAnyLineEnds() {
        assertThatThrownBy(() -> TauFile.parse("f", "\r\n\r\nclaim c: z = 1")).hasMessageStartingWith("f:3:10");
        assertThatThrownBy(() -> TauFile.parse("f", "\r\rclaim c: z = 1")).hasMessageStartingWith("f:3:10");
    }

    @Test
    void whatIsNotTextIsRefused() {
        assertThatThrownBy(() -> verdictOf(new byte[] {'P', 'K', 3, 4, 0, 0, 8, 8}))
                .hasMessageContaining("not text");
    }

    @Test
    void includesAreRelativeAndReadOnce() throws IOException {
        Files.createDirectory(folder.resolve("lib"));
        Files.writeString(folder.resolve("lib/a.tau"), "param x\ninclude \"b.tau\"");
        Files.writeString(folder.resolve("lib/b.tau"), "param y");
        Path main = Files.writeString(
                folder.resolve("m.tau"), "include \"lib/a.tau\"\ninclude “lib/b.tau”\nclaim c: x*y = y*x");
        assertThat(Verifier.seeded(1).check(TauFile.read(main).claim("c")).isAsStated())
                .isTrue();
        Files.writeString(folder.resolve("lib/b.tau"), "include \"../m.tau\"");
        assertThatThrownBy(() -> TauFile.read(main))
                .hasMessageContaining("b.tau:1:1")
                .hasMessageContaining("includes itself");
    }
}
