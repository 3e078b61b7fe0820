package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.taucheck.cli.command.Commands;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.faults.Remedy;
import org.taucheck.lattice.Rationals;
import org.taucheck.notation.MatrixFile;

class FlagWordingTest {
    @Test
    void allAdviceNamesOptionsThatExistAndOnlyTheCommandGetsIt() {
        Supplier<String> advice = () -> Stream.concat(
                        Stream.of(Limit.values()).map(Limit::control),
                        Stream.of(Remedy.values()).map(Remedy::words))
                .collect(Collectors.joining(" ", "", " " + Remedy.setting("N", "1")));
        List<String> options = Commands.parser().getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream())
                .toList();
        assertThat(Pattern.compile("--[a-z-]+")
                        .matcher(new FlagWording().during(advice))
                        .results()
                        .map(MatchResult::group))
                .contains("--time", "--keep", "--set")
                .isSubsetOf(options);
        assertThat(advice.get()).doesNotContain("--");
    }

    @Test
    void oneFaultIsWordedForEachKindOfUser() {
        assertThat(Run.withInput("0 1\n1 0", "pfaffian", "-").err()).contains("give --upper");
        assertThatThrownBy(() -> MatrixFile.parse("m", "0 1\n1 0", MatrixFile.Options.DEFAULT)
                        .skew(Rationals.FIELD))
                .hasMessageContaining("call upperTriangle");
    }
}
