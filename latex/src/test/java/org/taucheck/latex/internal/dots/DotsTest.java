package org.taucheck.latex.internal.dots;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.latex.internal.paper.Sheet;
import org.taucheck.latex.internal.reading.Sheets;

/** Dots are filled in where the items beside them leave one way, and refused otherwise. */
class DotsTest {
    private static final Sheet SHEET = Sheets.LATTICE;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            c_1 + c_2 + \\cdots + c_n + a                                            => sum(c(i) for i in 1..n) + a
            1 + 3 + \\dots + (2n-1)                                                  => sum(i for i in 1..2*n-1 by 2)
            n(n-1)\\cdots(n-m+1) (1,3,\\dots,2n+2)                                   => prod(i for i in n..n-m+1 by -1)*G(1, 3..2*n+2)
            a(a+1)\\cdots(a+n-1) (0,\\dots,2n-2,2n)                                  => prod(a + i for i in 0..n-1)*G(0..2*n-2, 2*n)
            1 + q + \\dots + q^{n}                                                   => sum(q^i for i in 0..n)
            a (1-q)(1-q^2)\\cdots(1-q^n)                                             => a*prod(1 - q^i for i in 1..n)
            \\text{Pf}(d_0,2,\\cdots,\\hat{m},\\cdots,2n+1)                          => G(d0, [i for i in 2..2*n+1 if i != m])
            (1,\\ldots,\\hat n,\\ldots,\\widehat{m+2},\\ldots,6)                     => G([i for i in 1..6 if i != n and i != m+2])
            (z_1,\\dots,\\hat{z}_m,\\dots,z_{2n+1})                                  => G([z(i) for i in 1..2*n+1 if i != m])
            (0,\\dots,n-1,n-1^*,\\dots,0^\\ast)                                      => G(0..n-1, [star(i) for i in n-1..0 by -1])
            (1,\\dots,m-1,\\hat m,m+1 \\dots 2n+1)                                   => G(1..m-1, m+1..2*n+1)
            \\sum_{i=1 \\atop i\\ne m}^3 (1,\\dots,\\hat\\imath,\\dots,3)            => sum(G([j for j in 1..3 if j != i]) for i in 1..3 if i != m)
            (1,\\dots,m-1,m+1,\\dots,2n+1)                                           => G(1..m-1, m+1..2*n+1)
            (0,2,4,\\dots,4n+2) (2,1,\\dots,2n+1)                                    => G(0..4*n+2 by 2)*G(2, 1..2*n+1)
            \\det_{1\\le i,j\\le n}\\left[c_{i+j}\\right] + |c_{i-j}|_{i,j=1,\\dots,n} => det(c(i+j) for i in 1..n, j in 1..n) + det(c(i-j) for i in 1..n, j in 1..n)
            \\begin{vmatrix} w_{11} & \\cdots & w_{1,n} \\\\ \\vdots & & \\vdots \\\\ w_{n,1} & \\cdots & w_{nn} \\end{vmatrix} => det(w(i+1, j+1) for i in 0..n-1, j in 0..n-1)
            \\begin{vmatrix} 1 & \\cdots & 1 \\\\ y_1 & \\cdots & y_n \\\\ \\vdots & & \\vdots \\\\ y_1^{n-1} & \\cdots & y_n^{n-1} \\end{vmatrix} => det(y(j+1)^i for i in 0..n-1, j in 0..n-1)
            \\begin{vmatrix} c_0 & c_{-2} & \\cdots & c_{-2n} \\\\ \\hdotsfor{4} \\\\ c_n & c_{n-2} & \\cdots & c_{-n} \\end{vmatrix} => det(c(i-2*j) for i in 0..n, j in 0..n)
            \\begin{vmatrix} \\phi_1 & \\phi_1' & \\cdots & \\phi_1^{(n-1)} \\\\ \\vdots \\\\ \\phi_n & \\phi_n' & \\cdots & \\phi_n^{(n-1)} \\end{vmatrix} => det(diff(phi(i+1), x^j) for i in 0..n-1, j in 0..n-1)
            (1-q)\\cdots(1-q^{2n})                                                   => prod(1 - q^i for i in 1..2*n)
            (1-q^2)(1-q^4)\\cdots(1-q^{2n})                                          => prod(1 - q^i for i in 2..2*n by 2)
            2+4+6+\\dots+64                                                          => sum(i for i in 2..64 by 2)
            \\binom{2n}{0}+\\cdots+\\binom{2n}{2n}                                   => sum(binomial(2*n, i) for i in 0..2*n)
            (x-n)\\cdots(x+n)                                                        => prod(x - n + i for i in 0..2*n)
            c_1\\cdots c_{2n+1} + c_2\\cdots c_6                                     => prod(c(i) for i in 1..2*n+1) + prod(c(i) for i in 2..6)
            1+2+\\dots+(2n+1)                                                        => sum(i for i in 1..2*n+1)
            1+3+\\dots+(2n+1)                                                        => sum(i for i in 1..2*n+1 by 2)
            c_0x^0+\\dots+c_{2n}x^{2n}                                               => sum(c(i)*x^i for i in 0..2*n)
            c_n+\\cdots+c_{3n}                                                       => sum(c(i) for i in n..3*n)
            c_{2n}+\\cdots+c_0                                                       => sum(c(i) for i in 2*n..0 by -1)
            1+x^2+x^4+\\cdots+x^{16}                                                 => 1 + sum(x^i for i in 2..16 by 2)
            1+x+x^3+\\cdots+x^{2n-1}                                                 => 1 + sum(x^i for i in 1..2*n-1 by 2)
            \\begin{vmatrix}c_0&\\cdots&c_{2n}\\\\\\vdots\\\\c_{2n}&\\cdots&c_{4n}\\end{vmatrix} => det(c(i+j) for i in 0..2*n, j in 0..2*n)
            """)
    void aRunWithOneRuleGetsIt(String latex, String expected) {
        SHEET.assertRead(latex, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            (1,\\dots,@\\hat m,m+1,\\dots,2n+1)                                      => dots on both sides
            (@\\hat d,1,\\dots,2n)                                                   => make another label
            1 + @\\dots + n^2                                                        => no one rule
            1 + 2 + @\\dots + 2^n                                                    => no one rule
            c_1 + c_3 + @\\dots + c_n                                                => steps of 2
            (0,2,@\\dots,n)                                                          => steps of 2
            2\\cdot 4\\cdots @2n                                                     => one item or two
            (1,3,@\\dots,2n-1)                                                       => steps of 2
            (m+1,@\\dots,4)                                                          => up or down
            (d,0,@\\dots)                                                            => one after
            (z_1,@\\dots,2^*)                                                        => no one rule
            1 @- q + \\dots + q^n                                                    => all its signs are +
            \\begin{vmatrix} c_0 & c_1 & \\cdots & c_n \\\\ c_1 & @c_3 & \\cdots & c_{n+1} \\\\ \\vdots \\\\ c_n & c_{n+1} & \\cdots & c_{2n} \\end{vmatrix} => does not follow the rule
            \\begin{vmatrix} c_0 & \\cdots & @y_n \\\\ \\vdots \\\\ c_n & \\cdots & c_{2n} \\end{vmatrix} => does not follow the rule
            """)
    void aRunWithNoRuleOrTwoIsRefusedAtItsPlace(String latex, String message) {
        SHEET.assertRefusedAtMark(latex, message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            (1-q^2)\\cdots(1-q^{2n}) @ 1+\\dots+(2n-1) @ c_3\\cdots c_{2n+1} @ c_{2n}+\\dots+c_{4n} => steps of 1, or of 2
            1+\\dots+(2n+1) @ (2n+1)\\cdots1 @ x+\\dots+x^{2n+1} @ 1+\\dots+x^{2n}   => steps of 1, or of 2
            c_nx^0+\\dots+c_nx^{2n} @ (1-q)\\cdots(1-q^{2n+1})                       => steps of 1, or of 2
            (1-q^2)\\cdots(1-q^{10}) @ (x+2)\\cdots(x+2n)                            => steps of 1, or of 2
            \\begin{vmatrix}c_2&\\cdots&c_{2n}\\\\\\vdots\\\\c_{2n}&\\cdots&c_{4n-2}\\end{vmatrix} => steps of 1, or of 2
            1+2+4+\\dots+64                                                          => do not keep to one step
            2+4+\\dots+64 @ 1+4+\\dots+100                                           => or through powers
            x^2+x^4+\\dots+x^{16}                                                    => or through powers
            """)
    void aStepThatIsNotShownIsNotGuessed(String latex, String message) {
        SHEET.assertRefused(latex, message);
    }
}
