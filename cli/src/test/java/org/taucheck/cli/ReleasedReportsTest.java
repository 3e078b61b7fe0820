package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What release 1.0.0 printed for the examples: verdicts, bounds and counterexamples. Keys may be added, and no value
 * may change. Each row of commands.tsv names a stored report, and then gives the arguments that made it.
 */
class ReleasedReportsTest {
    private static final Path STORED = Path.of("src/test/resources/released/1.0.0");

    static List<String> commands() throws IOException {
        return Files.readAllLines(STORED.resolve("commands.tsv"));
    }

    private static Map<String, String> stored(String name) throws IOException {
        return Json.flattened(Files.readString(STORED.resolve(name)));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aStoredReportIsStillGiven(String row) throws IOException {
        List<String> cells = List.of(row.split("\t", -1));
        Run run = Run.of(cells.subList(1, cells.size()).toArray());
        assertThat(stored(cells.get(0))).hasSizeGreaterThan(5);
        assertThat(Json.flattened(run.out())).containsAllEntriesOf(stored(cells.get(0)));
    }

    @Test
    void anotherOrderGivesAnotherReport() throws IOException {
        Run run = Run.of("check", "../examples/glv.tau", "--json", "--seed", 1, "--set", "N=5");
        assertThat(Json.flattened(run.out())
                        .entrySet()
                        .containsAll(stored("check-glv.json").entrySet()))
                .isFalse();
    }
}
