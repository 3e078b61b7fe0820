package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.cli.command.Commands;
import org.taucheck.cli.command.PlainCheck;
import org.taucheck.notation.internal.files.TauFiles;

class CheckCommandTest {
    private static final String VERDICTS = "src/test/resources/verdicts.tau";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    static Stream<Path> examples() {
        return TauFiles.find(List.of(Path.of("../examples"))).stream()
                .filter(file -> Stream.of("paper", "literature", "target").noneMatch(file.toString()::contains));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsAsStatedExceptThoseToBeRepairedOrSolved(Path file) {
        Run run = Run.of("check", file, "--seed", 1);
        assertThat(run.exit())
                .as(run.out() + run.err())
                .isEqualTo(
                        file.getParent().endsWith("repair") || file.getParent().endsWith("solve") ? 1 : 0);
    }

    @Test
    void eachWayOfBeingFooledGetsTheVerdictInItsName() {
        Run run = Run.of("check", VERDICTS, "--seed", 1);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out().lines().filter(line -> line.contains(" claim ")))
                .hasSize(9)
                .allMatch(line -> line.matches(".* claim +([a-z]+)_\\w+ +\\1 .*"));
        assertThat(run.out()).endsWith("taucheck repair " + VERDICTS + "\n").doesNotContain("\u001b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cycle            | 3 | f(1) needs itself
            fractional-index | 3 | 1/2 is not an integer, at n = 1
            huge-power       | 2 | --max-integer-bits
            missing-element  | 7 | no clause gives Pf(d, 0)
            missing-star     | 3 | write 2*n
            no-base-case     | 3 | f(0), f(-1), f(-2)
            not-skew         | 4 | not skew on (0, 1)
            not-square       | 3 | 3 rows and 2 columns
            odd-labels       | 3 | a Pfaffian of 3 labels, at n = 1
            too-many-sites   | 3 | --max-sites
            unclosed         | 3 | not closed
            unknown-name     | 4 | did you mean 'tau'?
            wrong-arity      | 4 | tau takes 3 arguments
            """)
    void aFaultyFileGetsItsPlaceAndExitCode2(String name, int line, String cause) {
        String file = "src/test/resources/faulty/" + name + ".tau";
        Run run = Run.of("check", file, "--max-recursion", 20_000);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .startsWith(file + ":" + line + ":")
                .contains(cause, "^")
                .doesNotContain("Exception");
    }

    /** Users keep reports and seeds. Keys may be added to the stored report, and nothing in it may change. */
    @Test
    void theJsonReportOfRelease1IsStillWritten() throws IOException {
        Run run = Run.of("check", VERDICTS, "../examples/glv.tau", "--json", "--seed", 8421);
        assertThat(Json.flattened(run.out()))
                .containsAllEntriesOf(
                        Json.flattened(Files.readString(Path.of("src/test/resources/report-format-1.json"))));
    }

    @Test
    void withNoUsefulBoundJsonSaysNull() throws IOException {
        Run run = Run.of("check", write("a.tau", "param x\nclaim c: x^(2^60) = x^(2^60)"), "--json");
        assertThat(Json.flattened(run.out()))
                .containsEntry("/claims/0/errorBoundLog2", "null")
                .containsEntry("/claims/0/trials", "20");
    }

    private static void assertAsStatedOnAnyThreads(String examples) {
        Run one = Run.of("check", examples, "--json", "--seed", 5, "--threads", 1);
        assertThat(one.exit()).as(one.err()).isZero();
        assertThat(Run.of("check", examples, "--json", "--seed", 5, "--threads", 6))
                .isEqualTo(one);
    }

    @Tag("sweep")
    @Test
    void theLiteratureIsAsStatedOnAnyThreads() {
        assertAsStatedOnAnyThreads("../examples/literature");
    }

    @Test
    void theSeedDecidesEverythingAndTheThreadsNothing() {
        assertAsStatedOnAnyThreads("../examples/glv.tau");
        assertThat(Run.of("check", VERDICTS).out())
                .isNotEqualTo(Run.of("check", VERDICTS).out());
    }

    @Test
    void theReplayCommandReplays() throws IOException {
        Path file = write("it's here.tau", "param x, y\nclaim a: x = x\nclaim b: x^2*y = y^2*x^3 + 7");
        Run first = Run.of("check", file, "--set", "y=-1/2");
        Matcher replay = Pattern.compile("replay: taucheck (.*)").matcher(first.out());
        assertThat(replay.find()).isTrue();
        Run again = Run.of(DocsTest.words(replay.group(1)).toArray());
        assertThat(first.out()).contains(again.out().lines().skip(1).limit(6).collect(Collectors.joining("\n")));
    }

    @Test
    void aRefuteMustFail() {
        Run run = Run.of("check", "../examples/glv.tau", "--set", "lam=1");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .contains("WRONG refute relaxed_as_printed  holds", "a refute must fail")
                .doesNotContain("repair");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --set M=3       | cannot set 'M'
            --set N         | NAME=NUMBER
            --set N=1/0     | NAME=NUMBER
            --set N=1.5     | 3/2 is not an integer
            --claim relaxd  | did you mean 'relaxed'
            --trials 0      | at least 1
            --threads 0     | at least 1
            --seed x        | --seed
            --sed 1         | Unknown option
            absent.tau      | no such file
            --html no/x.html | no folder
            """)
    void badUsageIsExplained(String options, String message) {
        Run run = Run.of((Object[]) ("check ../examples/glv.tau " + options).split(" ", -1));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--set N=2 --set lam=3 --trials 2",
                "--claim relaxed --json --threads 1",
                "--claim relaxed --claim relaxed"
            })
    void theShortCutReadsOptionsAsTheFullParserDoes(String options) {
        String[] words = ("check ../examples/glv.tau --seed 4 " + options).split(" ", -1);
        String[] roundabout = (String.join(" ", words) + " --max-sites 1000000").split(" ", -1);
        assertThat(PlainCheck.parse(words)).isNotNull();
        assertThat(PlainCheck.parse(roundabout)).isNull();
        assertThat(Run.of((Object[]) words)).isEqualTo(Run.of((Object[]) roundabout));
    }

    @Test
    void aFileWithNoClaimIsAnErrorUnlessAnotherIncludesIt() throws IOException {
        Path library = write("library.tau", "param x");
        assertThat(Run.of("check", library).err()).contains("no claim");
        assertThat(Run.of("check", folder).exit()).isEqualTo(2);
        write("main.tau", "include \"library.tau\"\nclaim c: x = x");
        write(".#main.tau", "an editor's lock");
        assertThat(Run.of("check", folder).exit()).isZero();
    }

    @Test
    void everyFaultyFileOfAFolderIsReported() throws IOException {
        write("a.tau", "claim c: p = 1");
        write("b.tau", "claim c: q = 1");
        assertThat(Run.of("check", folder).err()).contains("a.tau:1:10", "b.tau:1:10");
    }

    @Test
    void theStarterFileChecksAndIsNeverOverwritten() throws IOException {
        Path name = folder.resolve("first");
        assertThat(Run.of("new", name).exit()).isZero();
        assertThat(Run.of("check", name + ".tau").exit()).isZero();
        Path mine = write("first.tau", "mine");
        assertThat(Run.of("new", name).exit()).isEqualTo(2);
        assertThat(mine).hasContent("mine");
    }

    @Test
    void everyCommandHasHelpWithAnExample() {
        assertThat(Commands.parser().getSubcommands()).hasSize(15);
        Commands.parser()
                .getSubcommands()
                .keySet()
                .forEach(name -> assertThat(Run.of(name, "--help").out()).contains("Example", "taucheck " + name));
        assertThat(Run.of("--version").out()).startsWith("taucheck ");
        assertThat(Run.of().exit()).isEqualTo(2);
        assertThat(Run.of("chek", "a.tau").err()).contains("check");
    }
}
