package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.cli.io.Console;
import org.taucheck.notation.Manuscript;
import org.taucheck.notation.PrintedFormula;
import org.taucheck.notation.TauFile;
import org.taucheck.verification.Claim;

/** The whole loop, from a manuscript to a verdict and back. */
class ManuscriptTest {
    private static final String NAMES = """
            paper "draft.tex"
            notation $F_n$ = F(n)
            F(0) = 0
            F(1) = 1
            F(n) = F(n-1) + F(n-2)
            """;
    private static final String DRAFT = """
            \\documentclass{article}
            \\numberwithin{equation}{section}
            \\newcommand{\\fib}[1]{F_{#1}}
            \\begin{document}
            \\section{Fibonacci's numbers, für Anfänger}
            \\begin{subequations}\\label{both}
            \\begin{align}
            \\fib{n+2} &= \\fib{n+1} + \\fib{n}, \\quad n \\ge 0, \\label{rule}\\\\
            \\fib{n+1}\\fib{n-1} - \\fib{n}^2 &= (-1)^{n+1}, \\label{cassini}\\\\
            \\fib{2n} &= \\fib{n}(\\fib{n-1} + \\fib{n+1}) \\nonumber
            \\end{align}
            \\end{subequations}
            \\input{more}
            \\end{document}
            """;
    private static final String MORE = """
            \\begin{align}
            \\sum_{i=1}^n F_i &= F_{n+2} - 1 \\label{first}\\\\
              &= F_{n+1} + F_n \\label{second}
            \\end{align}
            \\begin{equation} \\int_0^1 x\\,dx = \\frac12 \\end{equation}
            \\begin{equation} F_1 = 1, \\quad F_2 = 2 \\label{pair}\\end{equation}
            \\[ F_3 = 2 \\]
            """;

    @TempDir
    Path folder;

    private Path file(String claims) throws IOException {
        Files.writeString(folder.resolve("draft.tex"), DRAFT);
        Files.writeString(folder.resolve("more.tex"), MORE);
        return Files.writeString(folder.resolve("draft.tau"), NAMES + claims);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "(1.1a)"             | 0 | not applied: n \\ge 0
            "cassini"            | 1 | in (1.1b) at draft.tex:9
            "both"               | 1 | in equation 2 of 3
            "second"             | 1 | in link 2 of 2 of the chain
            "pair"               | 1 | in (1.5) at more.tex:6
            "(1.4)"              | 2 | more.tex:5:18: an integral is not read
            """)
    void aReferenceFindsItsEquations(String reference, int exit, String said) throws IOException {
        Run run = Run.of("check", file("claim c: printed " + reference + " for n in 1..5"));
        assertThat((run.out() + run.err()).replace(folder + "/", "")).contains(said);
        assertThat(run.exit()).isEqualTo(exit);
    }

    @Test
    void theReportsShowEachFormulaBesideItsReading() throws IOException {
        Path file = file("claim c: printed \"rule\" for n in 1..5\nrefute d: printed \"cassini\" for n in 1..5");
        assertThat(Run.of("check", file, "--verbose").out())
                .contains("printed  \\fib{n+2} = \\fib{n+1} + \\fib{n}\n", "read as  F(n+2) = F(n+1) + F(n)\n");
        assertThat(Run.of("check", file, "--json").out())
                .contains(
                        "\"number\": \"1.1a\"",
                        "\"line\": 8",
                        "\"reading\": \"F(n+2) = F(n+1) + F(n)\"",
                        "\"n \\\\ge 0\"",
                        "\"failsIn\": \"(1.1b) at ");
    }

    @ParameterizedTest
    @CsvSource({
        "O(x^-2), O(x^(-2))",
        "O(x^(1-n)), O(x^(1-n))",
        "O(x^2), O(x^2)",
        "O(1/x^2), O(1/x^2)",
        "O(1/x^-2), O(1/x^(-2))"
    })
    void anOrderThatIsShownAsLatexIsReadBackAtItsOwnPoint(String order, String reading) throws IOException {
        Path file = Files.writeString(
                folder.resolve("order.tau"), "variable x\nequation it(f) at n: f(n) = " + order + "\n");
        String shown = Run.of("show", "it", file, "--latex").out();
        String latex = "0 " + shown.substring(shown.indexOf('=')).strip();

        Claim read = TauFile.parse("t", "variable x\nclaim it: $" + latex + "$ for n in 2..3\n")
                .claim("it");

        assertThat(PrintedFormula.of(read).get(0).reading()).isEqualToIgnoringWhitespace("0 = " + reading);
    }

    @Test
    void proveTakesAPrintedClaim() throws IOException {
        assertThat(Run.of("prove", file("claim c: printed \"rule\" for n in 1..5"))
                        .out())
                .contains("proved");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void repairWritesANewManuscriptAndLeavesTheOld(String encoding) throws IOException {
        Path file = file("claim c: printed \"cassini\" for n in 1..5");
        Path draft = folder.resolve("draft.tex");
        String saved = DRAFT.replace("\n", "\r\n");
        Files.writeString(draft, saved, Charset.forName(encoding));
        assertThat(Run.of("repair", file, "--output", draft).err()).contains("will not be overwritten");
        assertThat(Run.of("repair", file, "--output", folder.resolve("out.tau")).err())
                .contains("the best change is in the manuscript");

        Run run = Run.of("repair", file, "--output", folder.resolve("mended.tex"));
        assertThat(run.out()).contains("@@ " + draft + ":9", "+ \\fib{n+1}\\fib{n-1} - \\fib{n}^2 &= ");
        assertThat(Files.readString(draft, Charset.forName(encoding))).isEqualTo(saved);
        assertThat(Files.readString(folder.resolve("mended.tex"), Charset.forName(encoding)))
                .startsWith(saved.substring(0, saved.indexOf("(-1)")));
        assertThat(Run.of("check", file).exit()).isEqualTo(1);
        Files.writeString(file, Files.readString(file).replace("draft.tex", "mended.tex"));
        assertThat(Run.of("check", file).exit()).isZero();
    }

    @Test
    void importListsEveryDisplayAndItsClaimsWorkOnceUncommented() throws IOException {
        file("");
        Run run = Run.of("import", folder.resolve("draft.tex"));
        assertThat(run.exit()).isZero();
        assertThat(run.out())
                .contains(
                        "# 5 of the 6 numbered displays",
                        "\nnotation $F_n$ = F(n)\n",
                        "# claim rule: printed \"rule\" for n in 1..3\n",
                        "printed \"cassini\", 2",
                        "printed \"(1.4)\"",
                        "printed \"line 7 of more.tex\"")
                .containsPattern("# Cannot be read: .*more.tex:5:18: an integral");

        String finished =
                run.out().replace("# claim rule", "claim rule").replace("# claim cassini:", "refute cassini:");
        Path file = Files.writeString(folder.resolve("first.tau"), finished + NAMES.substring(NAMES.indexOf("F(0)")));
        assertThat(Run.of("check", file).out()).contains("All 2 as stated");
    }

    @Test
    void importCallsReadableJustWhatIsChecked() throws IOException {
        Path paper = Files.writeString(
                Files.createDirectory(folder.resolve("notes")).resolve("odd.tex"),
                Stream.of(
                                "a_i = a_{ij} + \\mathrm{in} + \\mathrm{not}(n) + \\mathrm{of}",
                                "\\log b = c",
                                "P_n(x) = x^n",
                                "\\det B = b",
                                "b = O(h^{-2})",
                                "yₙ = n²")
                        .map(formula -> "\\begin{equation}" + formula + "\\end{equation}\n")
                        .collect(Collectors.joining()));
        String first = Run.of("import", paper).out();
        assertThat(first)
                .contains("# 3 of the 6 numbered displays can be read", "\npaper \"odd.tex\"\n", "$a_{ij}$ = a1(i, j)");

        Path file = Files.writeString(
                paper.resolveSibling("odd.tau"), first.replaceAll("(?m)^# (param|random|claim) ", "$1 "));
        for (int number = 1; number <= 6; number++) {
            boolean isOffered = !Pattern.compile("(?m)^# Cannot be read.*\n# claim eq_" + number)
                    .matcher(first)
                    .find();
            Path alone = Files.writeString(
                    file.resolveSibling("alone.tau"),
                    Files.readString(file).replaceAll("(?m)^claim (?!eq_" + number + ").*", ""));
            assertThat(Run.of("check", alone).exit()).as("equation " + number).isEqualTo(isOffered ? 1 : 2);
        }
    }

    @Test
    void aCycleOfFilesStopsImportAndEveryPrintedClaim() throws IOException {
        Path file = file("claim c: printed \"rule\" for n in 1..5");
        Files.writeString(folder.resolve("more.tex"), "\\input{draft}");
        assertThat(Run.of("check", file).err()).contains("in a cycle", "more.tex -> ");
        assertThat(Run.of("import", folder.resolve("draft.tex")).err()).contains("in a cycle");
    }

    @Test
    void importNamesAFileThatItCannotRead() {
        assertThat(Run.of("import", folder.resolve("absent.tex")).err()).contains("absent.tex: there is no such file");
        assertThat(Run.of("import", "paper.pdf").err()).contains("not LaTeX source");
        assertThat(Run.of("check", "../examples/manuscript/rhombus.tex").err()).contains("taucheck import");
    }

    @Test
    void watchingFollowsTheManuscriptAndWhatItIncludes() throws Exception {
        Path file = file("claim c: printed \"pair\"");
        BlockingQueue<String> rounds = new LinkedBlockingQueue<>();
        PrintWriter both = new PrintWriter(new StringWriter() {
            @Override
            public void flush() {
                if (toString().contains("Watching")) {
                    rounds.add(toString());
                    getBuffer().setLength(0);
                }
            }
        });
        Console console = new Console(InputStream.nullInputStream(), both, both, false, false);
        Thread watcher = new Thread(() -> Main.run(console, "check", file.toString(), "--watch"));
        watcher.start();
        try {
            assertThat(rounds.poll(2, TimeUnit.MINUTES)).contains("fails");
            Files.writeString(folder.resolve("more.tex"), MORE.replace("F_2 = 2", "F_2 = 1"));
            assertThat(rounds.poll(2, TimeUnit.MINUTES)).contains("holds");
            Files.writeString(folder.resolve("draft.tex"), DRAFT.replace("{more}", "{later}"));
            assertThat(rounds.poll(2, TimeUnit.MINUTES)).contains("later.tex, but there is no such file");
            Files.writeString(folder.resolve("later.tex"), MORE);
            assertThat(rounds.poll(2, TimeUnit.MINUTES)).contains("fails");
        } finally {
            watcher.interrupt();
            watcher.join();
        }
    }

    @Test
    void theJavaApiGivesTheSameReadings() {
        Path examples = Path.of("..", "examples", "manuscript");
        Manuscript manuscript = Manuscript.read(examples.resolve("rhombus.tex"));
        assertThat(manuscript.references()).containsExactly("eq:hankel", "eq:toda", "(2.1)");

        Claim toda = TauFile.read(examples.resolve("rhombus.tau")).claim("toda");
        PrintedFormula formula = PrintedFormula.of(toda).get(0);
        assertThat(formula.number()).contains("1.2");
        assertThat(formula.reading()).startsWith("H(n+1, k)*H(n-1, k+1) = ");
        assertThat(formula.sideConditions()).containsExactly("n \\ge 1");
        assertThat(PrintedFormula.of(TauFile.parse("typed", "claim c: 1 = 1").claim("c")))
                .isEmpty();
    }
}
