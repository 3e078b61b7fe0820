package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.notation.internal.program.Program;

class FileEquationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f(1+n, k-N) = c*q*f(n, k)                                 | f(n+1, k-2) = c*q*f(n, k)
            sum(i*f(n+i, k) for i in 1..N) = (-1)^n*p(k+1)            | 1*f(n+1, k) + 2*f(n+2, k) = (-1)^n*p(k+1)
            det(f(n+i, k+j) for i in 0..1, j in 0..1) = 0             | f(n, k)*f(n+1, k+1) - f(n, k+1)*f(n+1, k) = 0
            pf(f(n+i, k+j) for i in 0..3, j in 0..3) = 0              | f(n, k+1)*f(n+2, k+3) - f(n, k+2)*f(n+1, k+3) + f(n, k+3)*f(n+1, k+2) = 0
            square(f(n, k) - 1) = c(k)                                | (f(n, k) - 1)^2 = c(k)
            """)
    void aFilesEquationBecomesAJavaOne(String written, String read) {
        TauFile file = Tau.file("N = 2; param q; random p(k); square(x) = x^2; equation e(f, c) at n, k: " + written);
        assertThat(file.equation("e")).hasToString("equation e(f, c) at n, k: " + read);
    }

    @ParameterizedTest
    @ValueSource(strings = {"f(2*n, k)", "f(k, n)", "f(n^2, k)", "f(n + q, k)", "sum(f(n+i, k) for i in 0..n)"})
    void oneWithoutAFixedStencilIsRefused(String left) {
        assertThatThrownBy(() -> Tau.file("param q; equation e(f) at n, k: " + left + " = 0")
                        .equation("e"))
                .hasMessageContaining("no fixed stencil");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tau(n+1, k, l)/lam          | \\frac{\\tau_{n + 1}^{k,l}}{\\lambda}
            -a(i, j)^2*3 - (x1 + y)^-n  | -\\left(a_{i,j}\\right)^{2} \\cdot 3 - \\left({x_{1}} + y\\right)^{-n}
            my_name*Pf[k](0..3)         | \\text{my\\_name}\\, \\mathrm{Pf}\\left(0,\\dots,3\\right)^{k}
            sum(i for i in L)*x         | \\left(\\sum_{\\substack{i \\in L}} i\\right) x
            hirota(f, g, t, t, s)       | D_{t}^{2}D_{s}\\,f \\cdot g
            """)
    void formulaeAreTypesetAsInAPaper(String text, String latex) {
        Program names = Program.of(
                Tau.file(
                        "param lam, i, j, n, k, l, x, y, x1, my_name, f, g, L; random tau(n, k, l), a(i, j); pfaffian Pf; Pf[k](i, j) = j - i; flow t: f = 1; flow s: g = 1"));
        assertThat(Printer.latex().print(names.query(text).terms().get(0))).isEqualTo(latex);
    }
}
