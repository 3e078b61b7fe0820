package org.taucheck.latex.internal.symbols;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.latex.internal.paper.Formulae;
import org.taucheck.latex.internal.paper.Paper;
import org.taucheck.latex.internal.paper.Sheet;

class NotationsTest {
    private static Sheet sheet(String notations) {
        return new Sheet().params("q lambda λ ε").data("a", 2, "").notations(notations.replace(" @ ", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a_n^{(k)} = a(n, k) @ a_0^{(k)} = k => a^{(2)}_1 + a_0^{(3)}   => a(1, 2) + 3
            (b;q)_n = a(b, n)                   => (q^2;q)_{n-1}^2         => a(q^2, n-1)^2
            {n \\brack k} = a(n, k)              => {n+1 \\brack 1}          => a(n+1, 1)
            P_n(x) = a(n, x)                    => P_1^2(q+1) P_2(q)^3     => a(1, q+1)^2*a(2, q)^3
            a_{n+1}^n = a(n, 0)                 => a_{n+1}^n               => a(n, 0)
            """)
    void theNotationThatSpellsOutMostIsTaken(String notations, String latex, String expected) {
        sheet(notations).assertRead(latex, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            u = n @ u = m                       => u                       => already has a notation
            a+b = 1                             => 1                       => one symbol
            a_0^k = k @ a_n^0 = n               => a_0^0                   => fits two notations
            a_{n+1}^n = a(n, 0)                 => a_{m+1}^m               => has no meaning
            u = n                               => \\lambda                 => could be lambda or λ
            u = n                               => \\epsilon + \\varepsilon  => would be the file's ε
            """)
    void aSymbolWithNoMeaningOrTwoIsRefused(String notations, String latex, String message) {
        sheet(notations).assertRefused(latex, message);
    }

    @Test
    void aNotationIsWrittenAsItIsTypedWithValuesForItsVariables() {
        Formulae formulae = sheet("\\tau_n^{k} = a(n, k) @ a_{ij} = a(i, j)").formulae(Paper.NONE);

        assertThat(formulae.variables(0)).containsExactly("n", "k");
        assertThat(formulae.written(0, Map.of("n", "n+1", "k", "k-1"))).isEqualTo("\\tau_{n+1}^{k-1}");
        assertThat(formulae.written(1, Map.of("i", "1", "j", "j+1"))).isEqualTo("a_{1,j+1}");
    }
}
