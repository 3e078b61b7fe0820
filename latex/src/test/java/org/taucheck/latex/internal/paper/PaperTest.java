package org.taucheck.latex.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Source;

/** A reference finds its equations, or says why it cannot. */
class PaperTest {
    private static final Sheet SHEET =
            new Sheet().variables("x").formulae("F", 1, "").notations("F_n = F(n)");

    private static final String DRAFT = """
            \\documentclass{article}
            \\numberwithin{equation}{section}
            \\newcommand{\\fib}[1]{F_{#1}}
            \\begin{document}
            \\section{Numbers}
            \\begin{subequations}\\label{both}
            \\begin{align}
            \\fib{n} &= 1, \\quad n \\ge 0, \\label{rule}\\\\
            \\fib{n} &= 2, \\label{next}\\\\
            \\fib{n} &= 3 \\nonumber
            \\end{align}
            \\end{subequations}
            \\input{more}
            \\end{document}
            """;

    private static final String MORE = """
            \\begin{align}
            F_1 &= 4 \\label{first}\\\\
              &= 5 \\label{second}
            \\end{align}
            \\begin{equation} \\int_0^1 x\\,dx = \\frac12 \\end{equation}
            \\begin{equation} F_1 = 6, \\quad F_2 = 7 \\label{pair}\\end{equation}
            \\[ F_3 = 8 \\]
            """;

    @TempDir
    Path folder;

    private static Source read(Path path) {
        try {
            return new Source(path.toString(), Files.readString(path), path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Paper paper(String draft, String more) throws IOException {
        Files.writeString(folder.resolve("more.tex"), more);
        return new Paper(read(Files.writeString(folder.resolve("draft.tex"), draft)), PaperTest::read);
    }

    private static String printed(Paper paper, String reference, int pick) {
        return SHEET.formulae(paper).printed(reference, pick, Sheet.span(reference), SHEET.vocabulary()).stream()
                .map(reading -> reading.number() + ": " + SHEET.text(reading))
                .collect(Collectors.joining("; "));
    }

    private static void assertRefused(Paper paper, String reference, int pick, String... message) {
        assertThatThrownBy(() -> printed(paper, reference, pick))
                .isInstanceOf(Fault.class)
                .hasMessageContainingAll(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rule               | 0 | 1.1a: F(n) = 1
            (1.1b)             | 0 | 1.1b: F(n) = 2
            next               | 2 | null: F(n) = 3
            both               | 0 | 1.1a: F(n) = 1; 1.1b: F(n) = 2; null: F(n) = 3
            (1.1)              | 2 | 1.1b: F(n) = 2
            first              | 0 | 1.2: F(1) = 4
            second             | 0 | 1.3: F(1) = 4 = 5
            pair               | 0 | 1.5: F(1) = 6; 1.5: F(2) = 7
            pair               | 2 | 1.5: F(2) = 7
            line 7 of more.tex | 0 | null: F(3) = 8
            line 9             | 0 | 1.1b: F(n) = 2
            """)
    void aReferenceFindsItsEquations(String reference, int pick, String expected) throws IOException {
        assertThat(printed(paper(DRAFT, MORE), reference, pick)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            pair   | 3 | has 2 equations
            secnd  | 0 | did you mean 'second'?
            1.2    | 0 | write "(1.2)"
            (7)    | 0 | it has (1.1a), (1.1), (1.1b)
            (1.4)  | 0 | more.tex:5:18: an integral is not read
            line 5 | 0 | no display stands at line 5
            """)
    void anyOtherSaysWhatIsThere(String reference, int pick, String message) throws IOException {
        assertRefused(paper(DRAFT, MORE), reference, pick, message);
    }

    @Test
    void eachNumberedDisplayHasAReference() throws IOException {
        assertThat(paper(DRAFT, MORE).references()).containsExactly("rule", "next", "first", "second", "(1.4)", "pair");
    }

    @Test
    void aNumberInDoubtIsRefusedAndALabelIsNot() throws IOException {
        Paper paper = paper(DRAFT.replace("\\section", "\\input{lost}\\section"), MORE);

        assertRefused(paper, "(1.1a)", 0, "cannot be trusted", "lost", "is \"rule\"");
        assertThat(printed(paper, "rule", 0)).isEqualTo("null: F(n) = 1");
        assertThat(paper.included()).containsExactly(folder.resolve("more.tex"), folder.resolve("lost.tex"));
    }

    @Test
    void equationsThatOneMacroPrintsAreAllFound() throws IOException {
        Paper paper =
                paper(DRAFT, "\\def\\both{F_1 = 2, \\quad F_2 = 1} \\begin{equation}\\both\\label{it}\\end{equation}");

        assertThat(printed(paper, "it", 0)).isEqualTo("1.2: F(1) = 2; 1.2: F(2) = 1");
    }

    @Test
    void aGroupIsRefusedIfOneOfItsNumbersIsNoEquation() throws IOException {
        assertRefused(
                paper(DRAFT.replace("&= 2", "&\\le 1"), MORE), "both", 0, "draft.tex:9:1: there is no equation here");
    }

    @Test
    void aLabelThatStandsTwiceIsRefused() throws IOException {
        assertRefused(
                paper(DRAFT, MORE.replace("first", "rule")),
                "rule",
                0,
                "two displays are called \"rule\"",
                "draft.tex:8",
                "more.tex:2");
    }

    @Test
    void aLineOfOneOfTwoFilesWithTheSameNameNeedsItsFolder() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("a")).resolve("eqs.tex"), "\\[ F_2 = 1 \\]");
        Files.writeString(Files.createDirectory(folder.resolve("b")).resolve("eqs.tex"), "\\[ F_2 = 2 \\]");
        Paper paper = paper(DRAFT, "\\input{a/eqs}\\input{b/eqs}");

        assertRefused(paper, "line 1 of eqs.tex", 0, "write one of a/eqs.tex, b/eqs.tex");
        assertThat(printed(paper, "line 1 of a/eqs.tex", 0)).endsWith("= 1");
        assertThat(printed(paper, "line 1 of b/eqs.tex", 0)).endsWith("= 2");
    }

    @Test
    void aValueForALoopVariableStandsBesideTheEquation() {
        assertThat(SHEET.formulae(Paper.NONE)
                        .typed(Sheet.span("F_n = 1, \\quad n = m + 1, \\quad F_m = 2"), SHEET.vocabulary()))
                .map(reading -> SHEET.text(reading) + reading.asides())
                .containsExactly("F(n) = 1[n = m + 1]", "F(m) = 2[]");
    }
}
