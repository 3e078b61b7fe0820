package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** An error in one claim or file leaves the others their verdicts. */
class OneErrorTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path around(String middle) throws IOException {
        write("paper.tex", "\\begin{equation}\\label{odd} a = \\mystery{a} \\end{equation}");
        return write("a.tau", """
                paper "paper.tex"
                param a
                f(0) = 1
                claim before: (a + 1)^2 = a^2 + 2*a + 1
                claim broken: %s
                refute after: (a + 1)^2 = a^2 + 1
                """.formatted(middle));
    }

    private static Run run(String command, Object... more) {
        return Run.of(Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(more))
                .toArray());
    }

    private static Element xml(Path file) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f(1) = 1                         | no clause gives f(1)
            a = a for n in 1..3000, k in 1..3000 | --max-sites
            b = 1                            | a.tau:5:15
            printed "odd"                    | mystery
            printed "absent"                 | absent
            $a = \\mystery{a}$              | mystery
            aₙ = 1 for n in 1..2            | does not move with n
            """)
    void everyCommandGoesOn(String formula, String cause) throws IOException {
        Path file = around(formula);
        for (String command : new String[] {"check", "check --threads 1 --time 600", "prove", "prove --all"}) {
            Run plain = run(command, file, "--max-sites=1000");
            assertThat(plain.exit()).as(command).isEqualTo(2);
            assertThat(plain.out())
                    .containsSubsequence(
                            "ok    claim  before", "ERROR claim  broken", "ok    refute after", "1 of 3 refused");
            assertThat(plain.err()).contains(cause, "the claim broken at " + file + ":5:1");
            Map<String, String> json = Json.flattened(
                    run(command, file, "--max-sites=1000", "--json").out());
            assertThat(json)
                    .containsEntry("/claims/0/asStated", "true")
                    .containsEntry("/claims/1/name", "\"after\"")
                    .containsEntry("/refused/0/file", "\"" + file + "\"")
                    .containsEntry("/refused/0/name", "\"broken\"")
                    .containsEntry("/refused/0/message", "\"" + plain.err().strip() + "\"")
                    .doesNotContainKeys("/claims/2/name", "/refused/1/name");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "prove", "prove --all"})
    void onlyTheErrorsOfChosenClaimsCount(String command) throws IOException {
        Path file = around("b = 1");
        assertThat(run(command, file, "--claim", "before").exit()).isZero();
        assertThat(run(command, file, "--claim", "broken").err()).startsWith(file + ":5:15");
        assertThat(run(command, around("a = a"), "--json").out()).contains("\"refused\": [ ]");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void eachErrorGoesToItsOwnClaim(int threads) throws IOException {
        StringBuilder text = new StringBuilder("f(0) = 1\n");
        for (int i = 0; i < 30; i++) {
            text.append("claim c%d: f(%d) = 1\n".formatted(i, i % 3 == 0 ? 0 : i));
        }
        Map<String, String> json =
                Json.flattened(run("check --json --threads " + threads, write("a.tau", text.toString()))
                        .out());
        for (int place = 0; place < 20; place++) {
            int i = place + place / 2 + 1;
            assertThat(json).containsEntry("/refused/" + place + "/name", "\"c" + i + "\"");
            assertThat(json.get("/refused/" + place + "/message")).contains("no clause gives f(" + i + ")");
        }
        assertThat(json).containsEntry("/claims/9/name", "\"c27\"");
    }

    @Test
    void junitHasAnErrorForEachAndEveryCauseInABody() throws Exception {
        around("f(1) = 1");
        write("b.tau", "claim c: (");
        write("c.tau", "param x\nclaim c: x/(x - x) = 1");
        Path report = folder.resolve("out.xml");
        Run run = run("check", folder, folder.resolve("absent.tau"), "--junit", report);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).contains("1 of 4 not as stated, 1 of 4 refused, and 2 files refused");
        Element all = xml(report);
        assertThat(Stream.of("tests", "failures", "errors").map(all::getAttribute))
                .containsExactly("6", "1", "3");
        assertThat(all.getElementsByTagName("error").item(0).getTextContent()).contains("no clause gives f(1)");
        Element failure = (Element) all.getElementsByTagName("failure").item(0);
        assertThat(failure.getTextContent())
                .startsWith(failure.getAttribute("message"))
                .contains("x - x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            claim c: (     | --seed=1
            x = y          | --seed=1
            x = 1          | --seed=1
            claim c: 1 = 1 | --claim=d
            claim c: 1 = 1 | --set=N=1
            claim c: 1 = 1 | --time=0
            claim c: 1 = 1 | --trials=0
            claim c: 1 = 1 | --max-terms=0
            claim c: 1 = 1 | --seed=x
            claim c: 1 = 1 | --misspelt
            """)
    void noEarlierReportIsLeftStanding(String text, String option) throws Exception {
        Path file = write("a.tau", "claim c: 1 = 1");
        Path report = folder.resolve("results");
        Path page = folder.resolve("check.html");
        Path proofs = folder.resolve("prove.html");
        assertThat(run("check", file, "--junit", report, "--html", page).exit()).isZero();
        assertThat(run("prove", file, "--html", proofs).exit()).isZero();
        write("a.tau", text);
        assertThat(run("check", option, file, "--junit", report, "--html", page).exit())
                .isEqualTo(2);
        assertThat(run("prove", file, "--html", proofs, option).exit()).isEqualTo(2);
        assertThat(xml(report).getAttribute("errors")).isEqualTo("1");
        assertThat(page).content().contains("<h1>1 file refused</h1>");
        assertThat(proofs).content().contains("<h1>1 file refused</h1>");
    }

    @Test
    void norWhenTheOtherReportCannotBeWritten() throws Exception {
        Path file = write("a.tau", "claim c: 1 = 1");
        Path report = folder.resolve("r.xml");
        assertThat(run("check", file, "--junit", report).exit()).isZero();
        assertThat(run("check", file, "--junit", report, "--html", folder.resolve("no/a.html"))
                        .exit())
                .isEqualTo(2);
        assertThat(xml(report).getTextContent()).contains("there is no folder");
    }

    @Test
    void aUsageErrorReplacesOnlyAnEarlierReport() throws IOException {
        Path file = write("a.tau", "claim c: 1 = 1");
        Path other = write("pom.xml", "<?xml version=\"1.0\"?><project/>");
        assertThat(run("check --trials 0", file, "--junit", other).exit()).isEqualTo(2);
        assertThat(run("check --junit", other).err()).contains("Missing required parameter");
        assertThat(other).content().endsWith("<project/>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zz = 1", "f(1) = 1", "printed \"odd\""})
    void aRepairGoesOn(String formula) throws IOException {
        Path file = around(formula + "\nclaim wrong: (a + 1)^2 = a^2 + a + 1");
        Path mended = folder.resolve("mended.tau");
        Run chosen = run("repair --seed 1 --claim wrong --output", mended, file);
        assertThat(chosen.exit()).isZero();
        assertThat(chosen.err()).isEmpty();
        assertThat(mended).content().contains("claim broken: " + formula, "claim wrong: (a + 1)^2 = a^2 + 2*a + 1");
        Run all = run("repair --seed 1", file);
        assertThat(all.exit()).isEqualTo(2);
        assertThat(all.out()).contains("mends wrong");
        assertThat(all.err()).contains("the claim broken at");
        Run faulty = run("repair --claim broken", file);
        assertThat(faulty.exit()).isEqualTo(2);
        assertThat(faulty.out()).isEmpty();
        assertThat(run("repair", around(formula)).out()).contains("every claim that has no error holds");
    }

    @Test
    void aCommandThatReadsNoClaimGoesOn() throws IOException {
        Path file = write("a.tau", """
                param a
                equation e(u) at n: u(n + 2) = u(n + 1) + u(n)
                g(n) = a^n
                claim d: zz = 1
                discover d: degree 2 in [g(n), g(n + 1), g(n + 2)] for n in 0..9
                """);
        assertThat(run("eval", file, "a + 1")).isEqualTo(new Run(0, "a + 1" + System.lineSeparator(), ""));
        assertThat(run("show e", file).exit()).isZero();
        assertThat(run("growth", file, "g(n) for n in 0..9").exit()).isZero();
        assertThat(run("discover", file).out()).contains("claim d").doesNotContain("claim d:");
        assertThat(run("solve", file, "a").err()).contains("zz");
    }

    @Test
    void whatAnUnreadableFileMayIncludeIsNotOverwritten() throws IOException {
        Path file = around("(");
        Path paper = folder.resolve("paper.tex");
        assertThat(run("check", file, "--html", paper).err()).contains("a.tau:5", "may be an input");
        assertThat(paper).content().contains("mystery");
        Path odd = write("claims.xml", "claim c: (");
        assertThat(run("check", odd, "--junit", odd).exit()).isEqualTo(2);
        assertThat(odd).hasContent("claim c: (");
    }

    @Test
    void aSettingOrANameMayBelongToTheUnreadableFile() throws IOException {
        write("a.tau", "N = 3\nclaim mine: (");
        write("b.tau", "claim other: 1 = 1");
        Run run = run("check --set N=2 --claim mine --claim other", folder);
        assertThat(run.out()).contains("other  holds", "1 as stated, and 1 file refused");
        assertThat(run.err()).contains("a.tau:2").doesNotContain("cannot set", "no claim");
    }
}
