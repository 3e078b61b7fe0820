package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads the page as a mail reader shows it: the formulae in their plain spelling. */
class WebPageTest {
    @TempDir
    Path folder;

    private String page(String file, Object... options) throws IOException {
        Path page = folder.resolve("page.html");
        List<Object> arguments =
                new ArrayList<>(List.of("check", Files.writeString(folder.resolve("a.tau"), file), "--html", page));
        arguments.addAll(List.of(options));
        Run.of(arguments.toArray());
        String html = Files.readString(page);
        return html.substring(html.indexOf("<body>")).replaceAll("(?s)<details>.*?</details>|</?span[^>]*>", "");
    }

    @Test
    void showsWhatWasCheckedWithTheValuesOfThisRun() throws IOException {
        String file = """
            param t
            random a(i, j) skew, unused(i)
            flow s: t = 1
            N = 6
            f(n) = t*a(0, n) if n > 0
            f(n) = 0
            spare(n) = unused(n)
            claim c: diff(f(n), s) = a(0, n) for n in 0..N
            """;
        assertThat(page(file))
                .contains("a(i, j) (skew)", "f(n) = t*a(0, n) if n &gt; 0", "diff(t, s) = 1", "with N = 6")
                .doesNotContain("unused", "spare");
        assertThat(page(file, "--set", "N=2"))
                .contains("N = 2 (set for this run)", "with N = 2")
                .doesNotContain("N = 6");
    }

    @Test
    void whatIsNotAsStatedComesFirst() throws IOException {
        String page = page("param x\nclaim good: x = x\nrefute known: x = 0\nclaim bad: x = 1");
        assertThat(page)
                .containsSubsequence(
                        ">bad</a>", ">good</a>", ">known</a>", "<h3>claim bad", "<h3>Definitions", "<h3>claim good");
    }

    @Test
    void anEquationIsWrittenInTheClaimsOwnNames() throws IOException {
        String page = page("""
            random w(i)
            equation step(f, c) at k: f(k+1) = c*f(k)
            claim c: step(w, 2) for m in 0..2
            """);
        assertThat(page.replace(" ", ""))
                .contains("w(m+1)=2*w(m)", "<td>2*w(m)</td>", ">m</text>", ">w</text>")
                .doesNotContain("f(k", ">k</text>");
    }

    @Test
    void onlyLatticeFieldsMakeAStencil() throws IOException {
        assertThat(page("""
            rows(n) = [0..n]
            claim pascal: binomial(n+1, k+1) = binomial(n, k) + binomial(n, k+1) for n in 0..2, k in 0..2
            claim lists: len(rows(n+1)) = len(rows(n)) + 1 for n in 0..2
            """)).doesNotContain("Stencil");
        assertThat(page("random u(n)\nclaim c: u(n+1) = u(n) for n in 0..2")).contains("Stencil");
    }

    @Test
    void theWiderNotationIsStatedInFull() throws IOException {
        assertThat(page("""
            variable x, t
            equation heat(f): diff(f, t) = diff(f, x^2)
            param f of x, t solving heat(f)
            param p, q
            claim chain: diff(f, t) = diff(f, x^2) = x*f
            claim roots up to signs: sqrt(p)*sqrt(q) = sqrt(p*q)
            """))
                .contains(
                        "x (a variable)",
                        "a function of x, t",
                        "The general solution for f",
                        "(heat)",
                        "heat is solved for",
                        "diff(f, t) = diff(f, x^2) = x*f",
                        "in link 2 of 2",
                        "for some choice of the signs");
    }

    @Test
    void aPrintedFormulaStandsBesideItsReadingAndTheManuscriptStaysOut() throws IOException {
        Files.writeString(folder.resolve("draft.tex"), """
            \\begin{document} Unpublished prose.
            \\begin{equation}\\label{eq:a} 2n = n + n, \\qquad n<9 \\end{equation}
            \\end{document}
            """);
        assertThat(page("paper \"draft.tex\"\nclaim c: printed \"eq:a\" for n in 0..2"))
                .containsSubsequence(
                        "Printed in (1) at ", "2n = n + n", "read as", "2*n = n + n", "not applied", "n&lt;9");
        assertThat(folder.resolve("page.html")).content().doesNotContain("Unpublished");
    }
}
