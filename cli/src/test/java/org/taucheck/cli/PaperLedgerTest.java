package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.taucheck.notation.TauFile;

class PaperLedgerTest {
    private static final Path LEDGER = Path.of("..", "examples", "paper");

    @Test
    void everyFormulaIsAsStated() {
        Run run = Run.of("check", LEDGER, "--seed", 1);
        assertThat(run.exit()).as(run.out() + run.err()).isZero();
    }

    @Test
    void theGuideMapsEveryClaimOfEachSection() throws IOException {
        List<String> guide = Files.readAllLines(Path.of("..", "docs", "paper.md"));
        try (Stream<Path> files = Files.list(LEDGER)) {
            assertThat(files.filter(file -> !file.endsWith("counterexamples.tau")))
                    .isNotEmpty()
                    .allSatisfy(file -> {
                        String rows = guide.stream()
                                .filter(row -> row.contains("`" + file.getFileName() + "`"))
                                .collect(Collectors.joining());
                        assertThat(TauFile.read(file).claims())
                                .filteredOn(claim -> !claim.isRefutation())
                                .allSatisfy(claim -> assertThat(rows).contains("`" + claim.name() + "`"));
                    });
        }
    }
}
