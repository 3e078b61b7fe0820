package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.cli.numerical.Oracle;
import org.taucheck.cli.numerical.Oracle.Finding;
import org.taucheck.cli.numerical.Program;
import org.taucheck.cli.numerical.RandomPrograms;

/** What eval prints for a random formula has that formula's numerical value, for every choice of signs. */
class ValuesAgreeTest {

    @TempDir
    Path folder;

    int runs() {
        return 1;
    }

    private void assertPrinted(String formula) throws IOException {
        Program program = Program.claiming(formula, "0");
        Run run = Run.of("eval", Files.writeString(folder.resolve("t.tau"), program.declarations()), formula);
        assertThat(run.exit()).as("%s: %s", formula, run.err()).isZero();
        assertThat(Oracle.findings(program.equating(run.out())))
                .as("%s is printed as %s", formula, run.out())
                .isSubsetOf(Finding.TRUE, Finding.TRIVIAL);
        assertThat(Oracle.findings(program.equating(run.out() + " + 1/10^9"))).containsExactly(Finding.FALSE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "F",
                "F*G - S",
                "S/T",
                "diff(diff(F, x), x)",
                "subs(diff(S, x), x, U)",
                "coeff(S*T, x, 3)",
                "coeff(exp(x*S), x, 4)",
                "coeff((1 + x*S)^a*log(1 + x*T), x, 3)",
                "coeff(arctan(x*S)/(2 + x*T), x, 3)",
                "det(matrix([0, S, sqrt(R)], [U, 0, 2], [1, a, exp(x)]))",
                "entry(matrix([0, S, sqrt(R)], [U, 0, 2], [1, a, exp(x)])^-1, 1, 2)",
                "entry(matrix([0, S, sqrt(R)], [U, 0, 2], [1, a, exp(x)])^-1, 3, 1)"
            })
    void aValue(String pattern) throws IOException {
        for (int run = 0; run < runs(); run++) {
            assertPrinted(new RandomPrograms(31L * pattern.hashCode() + run).filled(pattern));
        }
    }
}
