package org.taucheck.latex.internal.starter;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.latex.internal.paper.Paper;
import org.taucheck.latex.internal.tree.TauLanguage;

class StarterTextTest {
    private static List<String> starter(String... equations) {
        String latex = Stream.of(equations)
                .map(equation -> "\\begin{equation}" + equation + "\\end{equation}\n")
                .collect(Collectors.joining("", "", "\\[ a = a \\]"));
        Source source = new Source("p.tex", latex, Path.of("p.tex"));
        TauLanguage language = new TauLanguage(
                Set.of("in"),
                Set.of("flow"),
                (statements, claim) -> Optional.of("no matrix").filter(cause -> statements.contains("param Z")));
        return new Paper(source, path -> source)
                .starter("p.tex", language)
                .lines()
                .toList();
    }

    /** The notations are set apart by @. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            \\tau_{n+1}^{k,l} = \\tau_n^{k+1,l}              => $\\tau_n^{k,l}$ = tau(n, k, l)
            a_{ij} = a_{ji}                                => $a_{ij}$ = a(i, j)
            f(qx) = f(x)                                   => $f(x)$ = f(x) @ $q$ = q @ $x$ = x
            u_{n+1} = \\alpha(\\beta u_n) + \\alpha(1-u_n)    => $u_n$ = u(n) @ $\\alpha$ = alpha @ $\\beta$ = beta
            \\tilde u = u'                                  => $\\tilde{u}$ = u_tilde @ $u'$ = u_prime
            \\mathrm{in} = \\mathrm{flow}                    => $\\mathrm{in}$ = in1 @ $\\mathrm{flow}$ = flow1
            \\mathrm{Pf}(d,1,\\dots,n,n^*) = \\delta_{n,m}    => $\\mathrm{Pf}(L)$ = Pf(L) @ $d$ = d @ $i^{*}$ = star(i) @ $\\delta_{n,m}$ = delta(n, m)
            """)
    void eachSymbolGetsOneNotation(String equation, String notations) {
        assertThat(starter(equation))
                .anyMatch(line -> line.startsWith("# 1 of the 1 numbered display"))
                .filteredOn(line -> line.startsWith("notation "))
                .map(line -> line.substring("notation ".length()))
                .containsExactly(notations.split(" @ "));
    }

    @Test
    void aSymbolThatIsDifferentiatedIsProposedAsAFunction() {
        assertThat(starter("u_t = c u_{xx}")).contains("# variable t, x", "# param u of t, x", "# param c");
    }

    @Test
    void lettersThatCountGetLoops() {
        assertThat(starter("c_n = c_m, \\quad n > 0 \\label{eq:it}"))
                .contains(
                        "# random c(n)",
                        "# Beside it, and not applied: n > 0",
                        "# claim eq_it: printed \"eq:it\" for n in 1..3, m in 1..3",
                        "# A display without a number is called by its line, as in: printed \"line 2\"");
    }

    @Test
    void whatCannotBeReadOrCheckedIsNotCounted() {
        assertThat(starter("\\det Z = 1", "\\int a = 1"))
                .anyMatch(line -> line.startsWith("# 0 of the 2 numbered displays"))
                .contains(
                        "# Cannot be read with generic data: no matrix",
                        "# Cannot be read: p.tex:2:17: an integral is not read");
    }
}
