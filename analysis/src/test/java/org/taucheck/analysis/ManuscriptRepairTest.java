package org.taucheck.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.notation.TauFile;
import org.taucheck.verification.Verifier;

/** A slip in LaTeX is mended in the LaTeX, in the author's own spelling. */
class ManuscriptRepairTest {
    private static final String MACROS =
            "\\newcommand{\\T}[2]{\\tau_{#1}^{(#2)}}\\def\\wt{\\widetilde}\\def\\wh{\\widehat}\\def\\la{\\lambda}\n";
    private static final String NAMES = """
            paper "p.tex"
            notation $\\T{n}{k}$ = tau(n, k)
            notation $\\phi_n$ = tau(2*n, k)
            notation $c_i$ = c(i)
            notation $\\la$ = lam
            notation $u$ = u(n, k)
            notation $\\wt u$ = u(n+1, k)
            notation $\\wh u$ = u(n, k+1)
            notation $\\wh{\\wt u}$ = u(n+1, k+1)
            variable x, t
            param lam, p, q
            random c(i)
            tau(n, k) = det(c(k+i+j) for i in 0..n-1, j in 0..n-1)
            u(n, k) = p*n + q*k
            f = 1 + exp(p*x - p^3*t)
            claim it: printed "it" for n in 1..3, k in 0..1
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            \\T{n+1}{k}\\T{n-1}{k+2} = \\T{n}{k}\\T{n}{k+2} + {\\T{n}{k+1}}^2      => \\T{n+1}{k}\\T{n-1}{k+2} = \\T{n}{k}\\T{n}{k+2} - {\\T{n}{k+1}}^2
            \\T{n+1}{k}\\T{n}{k+2} = \\T{n}{k}\\T{n}{k+2} - (\\T{n}{k+1})^2        => \\T{n+1}{k}\\T{n-1}{k+2} = \\T{n}{k}\\T{n}{k+2} - (\\T{n}{k+1})^2
            \\T{n+1}{k}\\T{n-1}{k+2} = \\T nk\\T n{k+2} - (\\T nk)^2               => \\T{n+1}{k}\\T{n-1}{k+2} = \\T nk\\T n{k+2} - (\\T n{k+1})^2
            \\T{n+1}{k}\\T{n-1}{k+2} = \\T{n}{k}\\T{n}{k+2}                        => \\T{n+1}{k}\\T{n-1}{k+2} = \\T{n}{k}\\T{n}{k+2} - (\\T{n}{k+1})^2
            \\T{2}{k} = c_k c_{k+2} - c_k^2                                        => \\T{2}{k} = c_k c_{k+2} - c_{k+1}^2
            \\T{2}{k} = c_k c_{k+2} + c_n - c_{k+1}^2                              => \\T{2}{k} = c_k c_{k+2} - c_{k+1}^2
            \\T{2}{k} = c_k c_{k+2} - \\la c_{k+1}^2                               => \\T{2}{k} = c_k c_{k+2} - c_{k+1}^2
            \\sum_{i=0}^n q^i = \\frac{1 - q^n}{1 - q} + q^n - q^0                  => \\sum_{i=1}^n q^i = \\frac{1 - q^n}{1 - q} + q^n - q^0
            (u - \\wh{\\wt u})(\\wt u - u) = q^2 - p^2                            => (u - \\wh{\\wt u})(\\wt u - \\wh u) = q^2 - p^2
            \\sum_{i=0}^n \\binom{n}{i} p^i q^{n-i+1} = (p+q)^n                    => \\sum_{i=0}^n \\binom{n}{i} p^i q^{n-i} = (p+q)^n
            (D_x^4 - D_x D_t) f\\cdot f = 0                                        => (D_x^4 + D_x D_t) f\\cdot f = 0
            """)
    void theBestRepairIsTheFormulaAsItShouldHaveBeenPrinted(String printed, String mended) throws IOException {
        Files.writeString(
                folder.resolve("p.tex"), MACROS + "\\begin{equation}\\label{it}\n" + printed + "\n\\end{equation}\n");
        TauFile file = TauFile.read(Files.writeString(folder.resolve("p.tau"), NAMES));
        Repair best = Repair.search(file, 1, Duration.ofMinutes(2)).get(0);

        assertThat(best.diff()).containsExactly("@@ " + folder.resolve("p.tex") + ":3", "- " + printed, "+ " + mended);
        assertThat(Verifier.seeded(2).check(file.claim("it")).isAsStated()).isFalse();
        assertThat(Verifier.seeded(2).check(best.repaired().claim("it")).isAsStated())
                .isTrue();
    }

    @Test
    void aBuiltInThatTheFileHidesIsNotMistakenForTheFilesOwn() {
        TauFile file = TauFile.parse("t.tau", "binomial(n, k) = 1\nclaim c: $\\binom{n}{1} = 1$ for n in 1..5\n");
        assertThatThrownBy(() -> Repair.search(file, 1, Duration.ofMinutes(2)))
                .hasMessageContaining("hides the built-in one");
    }

    @Test
    void aFormulaBetweenDollarsIsMendedInTheFile() {
        TauFile file = TauFile.parse("t.tau", "claim c: $\\sum_{i=1}^n i = \\frac{n(n-1)}{2}$ for n in 1..5\n");
        assertThat(Repair.search(file, 1, Duration.ofMinutes(2)).get(0).repairedText())
                .isEqualTo("claim c: $\\sum_{i=1}^n i = \\frac{n(n+1)}{2}$ for n in 1..5\n");
    }
}
