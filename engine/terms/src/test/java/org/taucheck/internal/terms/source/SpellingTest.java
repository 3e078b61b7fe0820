package org.taucheck.internal.terms.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    private static final List<String> NAMES = List.of("tau", "lambda", "x", "binomial");

    @ParameterizedTest
    @CsvSource({
        "tua, tau",
        "Tau, tau",
        "τ, tau",
        "lam, lambda",
        "binomal, binomial",
        "bimomal, binomial",
        "y,",
        "tow,",
        "tau,"
    })
    void aShorterNameMustBeNearer(String written, String meant) {
        assertThat(Spelling.nearest(written, NAMES)).isEqualTo(meant);
    }

    @Test
    void adviceIsAGuessIfThereIsOne() {
        assertThat(Spelling.advice("tua", NAMES, "declare it")).isEqualTo("; did you mean 'tau'?");
        assertThat(Spelling.advice("y", NAMES, "declare it")).isEqualTo("; declare it");
    }

    @Test
    void dataSitesAndCountsAreWrittenAsInAFile() {
        assertThat(List.of(
                        Names.datum("q", new long[0]),
                        Names.datum("a", new long[] {0, -1}),
                        Names.assignments(new TreeMap<>(Map.of("k", "1", "n", "d"))),
                        Names.count(1, "site"),
                        Names.count(0, "site")))
                .containsExactly("q", "a(0, -1)", "k = 1, n = d", "1 site", "0 sites");
        assertThat(Stream.of("-12", "1/2", "d").map(Names::integer)).containsExactly(-12L, null, null);
    }
}
