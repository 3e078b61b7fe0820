package org.taucheck.latex.internal.document;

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
import org.taucheck.internal.terms.source.Source;

class DocumentTest {
    private static final String EQUATION = "\\begin{equation}a=b\\end{equation}";

    @TempDir
    Path folder;

    static Source read(Path path) {
        try {
            return new Source(path.toString(), Files.readString(path), path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the number of each row: a dash for none, and a question mark for one in doubt. */
    private String numbers(String latex) {
        Source source = new Source("t.tex", latex.replace("EQ", EQUATION), folder.resolve("t.tex"));
        return new Document(source, DocumentTest::read)
                .displays().stream()
                        .flatMap(display -> display.rows().stream())
                        .map(row -> row.name().number() == null
                                ? "-"
                                : row.doubt() != null ? "?" : row.name().number())
                        .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            EQ \\section{A} EQ \\[a\\] $$b$$ $a$$b$ EQ                                              => 1 2 - - 3
            \\numberwithin{equation}{section}\\section{A} EQ EQ \\section*{B} EQ \\section{C} EQ    => 1.1 1.2 1.3 2.1
            \\numberwithin{equation}{subsection}\\section{A}\\subsection{B} EQ \\section{C} EQ      => 1.1.1 2.0.1
            \\numberwithin{equation}{section}\\section{A} EQ \\appendix\\section{B} EQ              => 1.1 A.1
            \\documentclass{book}\\chapter{A}\\section{B} EQ \\chapter{C} EQ                        => 1.1 2.1
            \\makeatletter\\@addtoreset{equation}{section}\\renewcommand\\theequation{\\thesection-\\roman{equation}}\\section{A} EQ EQ => 1-i 1-ii
            \\def\\sect#1{\\section{#1}\\setcounter{equation}{0}}\\sect{A} EQ \\sect{B} EQ          => 1 1
            \\begin{align}a\\\\b\\nonumber\\\\[2pt]c\\notag\\\\d\\end{align} EQ                     => 1 - - 2 3
            \\begin{align}a\\\\\\end{align} EQ                                                      => 1 2 3
            \\begin{align*}a\\\\b\\tag{$*$}\\end{align*}\\begin{equation}a\\tag{7'}\\end{equation} EQ => - * 7' 1
            \\begin{multline}a\\\\b\\end{multline}\\begin{gather}a\\\\b\\end{gather}                => 1 2 3
            \\begin{align}\\begin{split}a\\\\b\\end{split}\\\\\\substack{a\\\\b}\\end{align}        => 1 2
            EQ \\begin{subequations}\\begin{eqnarray}a\\\\b\\end{eqnarray} EQ \\end{subequations} EQ => 1 2a 2b 2c 3
            \\begin{align*}a\\addtocounter{equation}{1}\\tag{\\theequation}\\end{align*} EQ         => 1 2
            $$a=b\\eqno(4.2)$$ EQ                                                                   => 4.2 1
            \\iffalse EQ \\fi \\begin{comment} EQ \\end{comment} EQ \\end{document} EQ              => 1
            \\begin{tikzpicture}\\draw ($(a)+(b)$) -- \\foreach \\x in {1,...,3} {;}\\end{tikzpicture} EQ => 1
            EQ \\ifnum\\x>1 EQ \\fi EQ                                                              => 1 ? ?
            \\begin{document} EQ \\input{absent} EQ                                                 => 1 ?
            \\input xy \\begin{document} EQ                                                         => 1
            \\input{absent} \\begin{document} EQ                                                    => ?
            \\documentclass{siamart}\\numberwithin{equation}{section}\\section{A} EQ \\chapter{B} EQ => 1.1 ?
            \\documentclass{siamart} EQ                                                             => ?
            \\documentclass{revtex4-2} EQ \\appendix EQ                                             => 1 ?
            \\usepackage[showonlyrefs]{mathtools} EQ \\begin{equation}a\\tag{9}\\end{equation}      => ? 9
            EQ \\begin{numcases}{a}b\\end{numcases} EQ                                              => 1 ?
            \\setcounter{equation}{\\numexpr 2*3} EQ                                                => ?
            \\def\\section#1{\\textbf{#1}}\\numberwithin{equation}{section}\\section{A} EQ          => ?
            \\begin{equation}a EQ                                                                   => ? ?
            """)
    void equationsGetTheNumbersThatLaTeXPrints(String latex, String expected) {
        assertThat(numbers(latex)).isEqualTo(expected);
    }

    @Test
    void includedFilesAndLocalPackagesAreReadInTheirPlace() throws IOException {
        Files.createDirectory(folder.resolve("parts"));
        Files.writeString(folder.resolve("mine.sty"), "\\def\\my@eq{" + EQUATION + "}\\def\\eq{\\my@eq}");
        Files.writeString(folder.resolve("parts/one.tex"), "\\eq\\input{parts/two.tex}");
        Files.writeString(folder.resolve("parts/two.tex"), "\\section{B}\\eq\\endinput\n\\eq");
        assertThat(
                        numbers(
                                "\\usepackage{amsmath,mine}\\numberwithin{equation}{section}\\begin{document}\\section{A}\\include{parts/one}EQ"))
                .isEqualTo("1.1 2.1 2.2");
    }

    @Test
    void aPackageThatWouldHideEveryLabelIsLeftOutAndPutsTheNumbersInDoubt() throws IOException {
        Files.writeString(folder.resolve("keys.sty"), "\\def\\label#1{\\marginpar{#1}}");
        Display.Row row = document("\\usepackage{keys}\\begin{equation}a\\label{x}\\end{equation}")
                .displays()
                .get(0)
                .rows()
                .get(0);
        assertThat(row.name().labels()).containsExactly("x");
        assertThat(row.doubt()).contains("the package keys");
    }

    @Test
    void aConditionalThatIsLostInAPackageEndsWithIt() throws IOException {
        Files.writeString(folder.resolve("odd.sty"), "\\ifx\\a\\b\\def\\close{}\\close");
        Files.writeString(folder.resolve("guarded.tex"), "\\ifx\\a\\b\\endinput\\fi\n\\def\\a{}");
        assertThat(numbers("\\usepackage{odd}\\input{guarded} EQ")).isEqualTo("1");
        assertThat(numbers("\\input{odd.sty} EQ")).isEqualTo("?");
    }

    private Document document(String latex) {
        return new Document(new Source("t.tex", latex, folder.resolve("t.tex")), DocumentTest::read);
    }

    @Test
    void aCycleOfFilesIsNamed() throws IOException {
        Files.writeString(folder.resolve("a.tex"), EQUATION + "\\input{b}");
        Files.writeString(folder.resolve("b.tex"), "\n\\input{a}");
        assertThatThrownBy(document("\\input{a}")::requireWhole)
                .hasMessageMatching(
                        "(?s).*b.tex:2:1: files include one another in a cycle: .*a.tex -> .*b.tex -> .*a.tex;.*");
    }

    @Test
    void aCycleThatOnlyTexCanDecidePutsTheNumbersInDoubt() throws IOException {
        Files.writeString(folder.resolve("loop.tex"), EQUATION + "\\ifx\\a\\b\\input{loop}\\fi");
        assertThat(numbers("\\begin{document}\\input{loop} EQ")).isEqualTo("1 ?");
    }

    @Test
    void filesThatDoubleAtEachLevelAreRefusedAtTheirPlace() throws IOException {
        for (int level = 0; level < 40; level++) {
            Files.writeString(folder.resolve(level + ".tex"), ("\\input{" + (level + 1) + "}").repeat(2));
        }
        Files.writeString(folder.resolve("40.tex"), EQUATION);
        assertThatThrownBy(document("\\input{0}")::requireWhole)
                .hasMessageMatching("(?s).*\\.tex:1:\\d+: the same files are included again.*");
        assertThat(numbers("\\input{38}")).isEqualTo("1 2 3 4");
    }
}
