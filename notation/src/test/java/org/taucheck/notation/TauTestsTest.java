package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.lattice.InputException;
import org.taucheck.verification.Verifier;

class TauTestsTest {
    @TempDir
    Path folder;

    private static Stream<DynamicTest> tests(DynamicNode node) {
        return node instanceof DynamicContainer file
                ? file.getChildren().flatMap(TauTestsTest::tests)
                : Stream.of((DynamicTest) node);
    }

    /** Returns each test's name, and then "passed" or what it throws. */
    private List<String> results() {
        return TauTests.in(folder, Verifier.seeded(7))
                .flatMap(TauTestsTest::tests)
                .map(test -> test.getDisplayName() + ": "
                        + Objects.toString(catchThrowable(test.getExecutable()::execute), "passed"))
                .toList();
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text.replace("; ", "\n"));
    }

    @Test
    void whatIsAsStatedPasses() throws IOException {
        write(
                "a.tau",
                "include \"names.tau\"; claim square: (x + 1)^2 = x^2 + 2*x + 1; refute dream: (x + 1)^2 = x^2 + 1");
        write("names.tau", "param x");
        assertThat(results()).containsExactly("claim square: passed", "refute dream: passed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            claim c: (x + 1)^2 = x^2 + 1      | Verifier.seeded(7L)
            refute c: 2*x = x + x             | a refute must fail, but c holds
            claim c: x = 1 for n in 1..0      | c vacuous
            refute c: x = 1 for n in 1..0     | c vacuous
            refute c: x/(x - x) = 1           | c undefined
            claim c: y = 1                    | a.tau:2:10
            f(0) = 1; claim c: f(1) = 1       | no clause
            f(0) = 1                          | this file has no claim
            """)
    void anythingElseFailsWithItsReasonAndSparesTheOtherFiles(String statements, String reason) throws IOException {
        write("a.tau", "param x; " + statements);
        write("b.tau", "claim sum: 1 + 1 = 2");
        assertThat(results())
                .hasSize(2)
                .endsWith("claim sum: passed")
                .first()
                .asString()
                .contains(reason);
    }

    @Test
    void anErrorInOneClaimSparesTheOthersOfItsFile() throws IOException {
        write("a.tau", "f(0) = 1; claim good: 1 = 1; claim late: f(1) = 1; refute early: y = 1");
        assertThat(results())
                .satisfiesExactly(
                        good -> assertThat(good).isEqualTo("claim good: passed"),
                        late -> assertThat(late).startsWith("claim late: ").contains("no clause"),
                        early -> assertThat(early).startsWith("refute early: ").contains("a.tau:4:15"));
        assertThatThrownBy(() -> TauFile.read(folder.resolve("a.tau"))).hasMessageContaining("a.tau:4:15");
    }

    @Test
    void aFolderWithNothingToTestIsNoSuccess() {
        assertThatThrownBy(this::results).isInstanceOf(InputException.class).hasMessageContaining("no .tau file");
    }
}
