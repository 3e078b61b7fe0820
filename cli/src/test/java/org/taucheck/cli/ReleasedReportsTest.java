package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What each release printed for the examples: verdicts, bounds and counterexamples. Keys may be added, and no value may
 * change. Each row of a release's commands.tsv names a stored report, and then gives the arguments that made it. Each row
 * of corrected.tsv names a report, a part of it that was wrong, and why.
 */
class ReleasedReportsTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    private static final Set<String> LONG =
            Set.of("1.1.0/check-literature.json", "1.1.0/all-miwa.json", "1.1.0/all-casorati.json");

    static Stream<Arguments> shortCommands() throws IOException {
        return commands().stream().filter(command -> !LONG.contains(command.get()[0]));
    }

    static Stream<Arguments> longCommands() throws IOException {
        return commands().stream().filter(command -> LONG.contains(command.get()[0]));
    }

    private static List<Arguments> commands() throws IOException {
        List<Arguments> commands = new ArrayList<>();
        for (String release : List.of("1.0.0", "1.1.0")) {
            for (List<String> row : rows(RELEASED.resolve(release).resolve("commands.tsv"))) {
                commands.add(Arguments.of(release + "/" + row.get(0), row.subList(1, row.size())));
            }
        }
        return commands;
    }

    private static List<List<String>> rows(Path table) throws IOException {
        return Files.readAllLines(table).stream()
                .map(row -> List.of(row.split("\t", -1)))
                .toList();
    }

    private static Map<String, String> stored(String report) throws IOException {
        Map<String, String> values = Json.flattened(Files.readString(RELEASED.resolve(report)));
        for (List<String> row : rows(RELEASED.resolve("corrected.tsv"))) {
            if (row.get(0).equals(report)) {
                assertThat(values.keySet().removeIf(key -> key.startsWith(row.get(1) + "/")))
                        .isTrue();
            }
        }
        return values;
    }

    @ParameterizedTest
    @MethodSource("shortCommands")
    void aStoredReportIsStillGiven(String report, List<String> arguments) throws IOException {
        assertThat(stored(report)).hasSizeGreaterThan(4);
        assertThat(Json.flattened(Run.of(arguments.toArray()).out())).containsAllEntriesOf(stored(report));
    }

    @Tag("sweep")
    @ParameterizedTest
    @MethodSource("longCommands")
    void soIsOneThatTakesLong(String report, List<String> arguments) throws IOException {
        aStoredReportIsStillGiven(report, arguments);
    }

    @Test
    void anotherOrderGivesAnotherReport() throws IOException {
        Run run = Run.of("check", "../examples/glv.tau", "--json", "--seed", 1, "--set", "N=5");
        assertThat(Json.flattened(run.out())
                        .entrySet()
                        .containsAll(stored("1.0.0/check-glv.json").entrySet()))
                .isFalse();
    }
}
