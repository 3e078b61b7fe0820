package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.lattice.InputException;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/** How the trees that are read from LaTeX become claims, with the right sides of their notations put in. */
class LatexReadingTest {
    private static final String NAMES = """
            variable x, t
            param a, b, q, lambda, p1
            param f, g of x, t
            random c(i), y(i), w(i, j), s(i, j) skew, v(n, m)
            random phi(i) of x
            labels d, d0, star(i), z(i)
            random pfaffian G, H
            F(n) = n^2
            A = matrix([a, 1], [0, b])
            tau(n, k) = n + k
            notation $c_i$ = c(i)
            notation $y_i$ = y(i)
            notation $w_{ij}$ = w(i, j)
            notation $s_{i,j}$ = s(i, j)
            notation $\\tau_n^{(k)}$ = tau(n, k)
            notation $\\tau_0^{(k)}$ = 7*k
            notation $T_n$ = tau(n, 0)*f
            notation $T_n'$ = diff(tau(n, 0)*f, t)
            notation $u$ = v(n, m)
            notation $\\tilde u$ = v(n+1, m)
            notation $\\mathrm{Pf}(L)$ = G(L)
            notation $\\mathrm{Pf}(L)^{k,l}$ = H[k, l](L)
            notation $(L)$ = G(L)
            notation $i^*$ = star(i)
            notation $z_i$ = z(i)
            notation $S_n$ = sum(c(i) for i in 0..n)
            notation $(a;q)_n$ = qpochhammer(a, q, n)
            notation ${n \\brack m}$ = qbinomial(n, m, q)
            notation $[n]$ = (1 - q^n)/(1 - q)
            notation $\\phi_i$ = phi(i)
            notation $\\phi_i'$ = diff(phi(i), x)
            notation $\\phi_i^{(j)}$ = diff(phi(i), x^j)
            notation $P_n(x)$ = x^n
            """;

    private static TauFile file(String latex) {
        return TauFile.parse("t.tau", NAMES + "claim it: $0 = " + latex + "$ for n in 1..2, m in 1..2\n");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            -2ab + 0.5 \\cdot a \\times b                        => -2*a*b + 1/2*a*b
            (a;q)_n {n \\brack 1} P_n^2(a+1)                     => qpochhammer(a, q, n)*qbinomial(n, 1, q)*((a + 1)^n)^2
            \\sum_{n=0}^n c_n \\sum_{i=0}^m S_i                  => sum(c(n1) for n1 in 0..n)*sum(sum(c(i1) for i1 in 0..i) for i in 0..m)
            \\mathrm{Pf}(d, 0, 1, \\dots, 2n)^{m,1}              => H[m, 1](d, 0..2*n)
            \\underset{1\\le i,j\\le n}{\\det} w_{ij} + [n+1]    => det(w(i, j) for i in 1..n, j in 1..n) + (1 - q^(n + 1))/(1 - q)
            D_x f \\circ g \\overset{\\text{def}}{=} \\cosh^{-2} x => hirota(f, g, x) = cosh(x)^(-2)
            \\prod_{\\substack{j=1\\\\ j\\ne m}}^n c_j           => prod(c(j) for j in 1..n if j != m)
            \\text{Pf}(d_0,2,\\cdots,\\hat{m},\\cdots,2n+1)      => G(d0, [i for i in 2..2*n+1 if i != m])
            \\mathrm{Pf}(s_{i,j})_{1\\le i<j\\le 2n}             => pf(s(i, j) for i in 1..2*n, j in 1..2*n)
            \\det A + |A| + \\operatorname{tr}(A^T A^{-1}) + \\mathrm{Pf}(A) => det(A) + det(A) + trace(transpose(A)*A^(-1)) + pf(A)
            f_{xxt} + f_x^2 g_{3x} + (fg)_t + T_{n,x} + T_n'     => diff(f, x^2, t) + diff(f, x)^2*diff(g, x^3) + diff(f*g, t) + diff(tau(n, 0)*f, x) + diff(tau(n, 0)*f, t)
            \\left.\\frac{d}{dx} e^{ax}\\right|_{x=0}            => subs(diff(exp(a*x), x), x, 0)
            """)
    void aFormulaIsReadAsItIsPrinted(String latex, String expected) {

        assertThat(PrintedFormula.of(file(latex).claim("it")).get(0).reading()).isEqualTo("0 = " + expected);
    }

    /** The error must point at what follows the mark @, and say this. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            c_@x                                    => must be an integer
            a @h                                    => param h
            @u(n+1)                                 => could hold a factor
            """)
    void whatIsUnknownOrDoubtfulIsRefusedAtItsPlace(String marked, String message) {
        assertThatThrownBy(() -> Verifier.seeded(1)
                        .checkAll(file(marked.replace("@", "")).claims()))
                .isInstanceOfSatisfying(InputException.class, error -> {
                    assertThat(error).hasMessageContaining(message);
                    assertThat(error.diagnostic().orElseThrow().column())
                            .as(error.getMessage())
                            .isEqualTo("claim it: $0 = ".length() + marked.indexOf('@') + 1);
                });
    }

    @Test
    void aPrintedSumIsTheBuiltInOneEvenIfTheFileHasItsOwn() {
        assertThat(Tau.verdict(
                                "sum(n) = 7; binomial(a, b) = 7; claim c: $\\sum_{i=0}^n \\binom{n}{i} = 2^n$ for n in 0..4")
                        .outcome())
                .isEqualTo(Verdict.Outcome.HOLDS);
    }

    @Test
    void aValueForALoopVariableIsASideCondition() {
        assertThat(PrintedFormula.of(file("a, \\quad n = m + 1, \\quad b = 1").claim("it")))
                .extracting(formula -> formula.reading() + formula.sideConditions())
                .containsExactly("0 = a[n = m + 1]", "b = 1[]");
    }

    @Test
    void anOrderTermBoundsTheClaim() {
        String claim = "variable h; claim c: $e^h = 1 + h + \\frac{h^2}{2} + \\mathcal{O}(h^ORDER)$";
        assertThat(Tau.verdict(claim.replace("ORDER", "3")).outcome()).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(Tau.verdict(claim.replace("ORDER", "4")).outcome()).isEqualTo(Verdict.Outcome.FAILS);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            notation $a_n$ = b(n); claim c: $a_1 = 1$                               => t.tau:1:18: 'b' is unknown
            variable x; param u of x; notation $u_n$ = n; claim c: $u_x = 1$        => could be a derivative
            claim c: $1 = 1                                                         => not closed
            claim c: $1$ = 1                                                        => whole equation
            claim c: printed "a"                                                    => no manuscript is named
            claim c: printed "a", 0                                                 => counted from 1
            paper "absent.tex"; claim c: 1 = 1                                      => there is no file absent.tex
            """)
    void aFaultInTheFileIsNamed(String text, String message) {
        assertThat(Tau.error(text)).contains(message);
    }
}
