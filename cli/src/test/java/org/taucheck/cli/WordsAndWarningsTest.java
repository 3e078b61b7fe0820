package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsAndWarningsTest {
    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("a.tau"), text.replace("; ", "\n"));
    }

    @ParameterizedTest
    @CsvSource({
        "-h^2, -9",
        "-h + 1, -2",
        "-V*h, -6",
        "-hV, -5",
        "-time, -7",
        "--h, 3",
        "--time*2, 14",
        "-1/2, -1/2",
        "-(h), -3"
    })
    void anExpressionMayStartWithAMinus(String expression, String value) throws IOException {
        Path file = write("h = 3; V = 2; hV = 5; time = 7");
        assertThat(Run.of("eval", file, expression).out().strip()).isEqualTo(value);
        assertThat(Run.of("eval", "--time=60", file, "--seed", -1, expression, "--set", "V=2")
                        .out()
                        .strip())
                .isEqualTo(value);
    }

    @Test
    void optionsAndTheirTyposAreNoExpressions() throws IOException {
        Path file = write("random h");
        assertThat(Run.of("growth", file, "-h^n for n in 1..9").exit()).isZero();
        assertThat(Run.of("eval", file, "h", "-h").out()).startsWith("Usage");
        assertThat(Run.of("eval", file, "--", "-h").out().strip()).isEqualTo("-h");
        assertThat(Run.of("eval", file, "--fatcor", "-h^2").err()).contains("Unknown option: '--fatcor'", "--factor");
        assertThat(Run.of("eval", file, "-latex", "h").err()).contains("Unknown option: '-latex'", "--latex");
        assertThat(Run.of("growth", file, "--equaton", "dkp").err()).contains("Unknown option: '--equaton'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        false | B(f) = diff(f, x); claim c: B(f) = diff(f, x)
        false | B(f, g) = hirota(f, g, x); A(g) = B(g, g); claim c: A(x*f) + B(f, g) = -B(g, f)
        false | claim c: diff(f^2, x) = 2*f*diff(f, x) for f in [f, g]
        false | claim c: sum(diff(f, x) for f in [f, g]) = diff(f + g, x)
        true  | B(f) = diff(f, x); claim c: B(2) = B(f) - diff(f, x)
        true  | claim c: diff(x*f, x) = f for f in 1..2
        true  | claim c: diff(x*f, x) = f for f in [1/2, 2]
        true  | claim c: sum(diff(x*f, x) for f in [1/2, 2]) = 5/2
        """)
    void aVariableThatHidesAFunctionIsWarnedOfOnlyIfItIsGivenANumber(boolean warned, String text) throws IOException {
        Run run = Run.of("check", write("variable x; param f of x; param g of x; " + text));
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.err().contains("hides the")).as(run.err()).isEqualTo(warned);
    }
}
