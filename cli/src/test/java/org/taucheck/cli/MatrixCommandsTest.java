package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MatrixCommandsTest {
    private static final Path SAMPLES = Path.of("src/test/resources/matrices");
    private static final Path PRINTOUTS = Path.of("src/test/resources/printouts");
    private static final String PLAIN = "[0 1 2 3; -1 0 4 5; -2 -4 0 6; -3 -5 -6 0]";

    static Stream<String> samples() throws IOException {
        return Files.readAllLines(SAMPLES.resolve("EXPECTED.tsv")).stream().skip(1);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everySampleGivesItsStatedResultByEveryMethod(String line) {
        Path file = SAMPLES.resolve(line.substring(0, line.indexOf('\t')));
        String expected = line.substring(line.indexOf('\t') + 1);
        for (String method : List.of("auto", "expansion", "elimination", "glv", "toda")) {
            Run run = Run.of("pfaffian", file, "--method", method);
            if (expected.startsWith("exit 2: ")) {
                assertThat(run.exit()).isEqualTo(2);
                assertThat(run.out()).isEmpty();
                assertThat(run.err()).startsWith(file + ":").contains(expected.substring("exit 2: ".length()));
            } else {
                assertThat(run).isEqualTo(new Run(0, expected + System.lineSeparator(), ""));
            }
        }
    }

    static Stream<String> smallPrintouts() throws IOException {
        return printouts(false);
    }

    private static Stream<String> printouts(boolean large) throws IOException {
        return Files.readAllLines(PRINTOUTS.resolve("EXPECTED.tsv")).stream()
                .skip(1)
                .filter(line -> line.startsWith("large") == large);
    }

    @Tag("sweep")
    @Test
    void aLargePrintoutGivesItsStatedResult() throws IOException {
        assertThat(printouts(true)).isNotEmpty().allSatisfy(this::everyPrintoutGivesItsStatedResult);
    }

    @ParameterizedTest
    @MethodSource("smallPrintouts")
    void everyPrintoutGivesItsStatedResult(String line) {
        String[] columns = line.split("\t", -1);
        Run run = Run.of(columns[1], PRINTOUTS.resolve(columns[0]));
        assertThat(run.exit() == 0 ? run.out().strip() : "exit " + run.exit()).isEqualTo(columns[2]);
    }

    private static Run run(String matrix, String arguments) {
        return Run.withInput(matrix.isEmpty() ? PLAIN : matrix, (Object[]) arguments.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                 | pfaffian - --mod 2                                    | 0
            ''                 | pfaffian - --mod 5 --method toda                      | 3
            [0 -1; 1 0]        | pfaffian - --mod 2^61-1                               | 2305843009213693950
            [0 1; 6 0]         | pfaffian - --mod 7                                    | 1
            [0 2/3; -2/3 0]    | pfaffian - --decimal 4                                | 0.6667
            [0 1e-20; -1e-20 0]| pfaffian - --decimal 4                                | 1e-20
            [9 0.25; -0.2 9]   | pfaffian - --upper                                    | 1/4
            ''                 | pfaffian - --method glv --relax -2/3 --alpha 2,3,5,7  | 8
            ''                 | det -                                                 | 64
            ''                 | det - --method dodgson                                | 64
            [1 2; 3 4]         | det - --lambda 2                                      | 16
            [1 2; 3 4]         | det - --mod 7                                         | 5
            """)
    void optionsChangeWhatIsComputed(String matrix, String arguments, String value) {
        assertThat(run(matrix, arguments)).isEqualTo(new Run(0, value + System.lineSeparator(), ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''              | pfaffian - --mod 91                  | 91 is not one
            ''              | pfaffian - --mod 2^64                | 2^64 is not one
            ''              | pfaffian - --mod p                   | --mod needs a prime
            ''              | pfaffian - --mod 7 --decimal 3       | cannot round a residue
            ''              | pfaffian - --decimal 0               | --decimal needs
            ''              | pfaffian - --trace                   | add --method glv
            ''              | pfaffian - --method glv --relax 0    | relaxation factor is 0
            ''              | pfaffian - --method glv --relax x    | 'x' is not a number
            ''              | pfaffian - --method glv --alpha 1,2  | needs 4 values
            ''              | pfaffian - --max-order 3             | raise --max-order
            [0 1/7; -1/7 0] | pfaffian - --mod 7                   | <stdin>:1:4: the denominator of row 1, column 2
            [0 1; 1 0]      | pfaffian -                           | give --upper
            ''              | det - --trace                        | add --method dodgson
            ''              | det no-such-file.csv                 | no such file
            """)
    void badUseIsExplained(String matrix, String arguments, String message) {
        Run run = run(matrix, arguments);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }

    @Test
    void aTraceShowsTheLayersAndEndsWithTheValue() {
        List<String> lines = run("[1 2 3; 4 5 6; 7 8 10]", "det - --method dodgson --trace")
                .out()
                .lines()
                .toList();
        assertThat(lines)
                .anyMatch(line -> line.startsWith("tau(2, ") && line.endsWith(" = 2"))
                .endsWith("-3");
    }
}
