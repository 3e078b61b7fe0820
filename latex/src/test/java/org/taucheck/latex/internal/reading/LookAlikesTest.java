package org.taucheck.latex.internal.reading;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.latex.internal.paper.Sheet;

/** What looks like a product or a power, and need not be one, is read as it is meant, or refused. */
class LookAlikesTest {
    private static final Sheet SHEET = Sheets.FUNCTIONS;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            w_{nm} + s_{mn} + w_{2n+1} + F_{nm}                        => w(n, m) + s(m, n) + w(2*n+1, 0) + F(n*m)
            c_{12} + c_{n(m+1)} + a^{nm}                               => c(12) + c(n*(m+1)) + a^(n*m)
            \\frac{d}{dx}[x^n] + [(n+1)(n+2)-1]                        => diff(x^n, x) + ((n + 1)*(n + 2) - 1)
            cₙ₊₁² + 𝑎⁻¹                                                => c(n+1)^2 + a^(-1)
            |F_n| + |B|                                                => abs(F(n)) + det(B)
            \\left(\\begin{array} [c]{c} a \\\\ b \\end{array}\\right) => matrix([a], [b])
            \\sin(x+t) f + (a+b)^{(n+1)}                               => sin(x+t)*f + (a + b)^(n + 1)
            2[x^n](1+x)^3 + [x^2t]e^{x+t}                        => 2*coeff((1+x)^3, x, n) + coeff(coeff(exp(x+t), x, 2), t, 1)
            \\frac12[n^2-1] + a[f^2]g + (1+x)^{(n-1)}                  => 1/2*(n^2-1) + a*f^2*g + (1+x)^(n-1)
            a + \\underbrace{b+q}_{=0} + \\overbrace{ab}^{n} q         => a + b + q + a*b*q
            """)
    void whatHasOneReadingGetsIt(String latex, String expected) {
        SHEET.assertRead(latex, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            c_{nm} @ c_{1n} @ w_{12} @ w_{n1} @ w_{n+1m} @ w_{(n+1)m} @ \\sum_{i,j=1}^n F_{ij} => one index, or several
            [x^n] @ [n+1] @ [2n]! @ P_n[x^2]                                         => could merely group
            [x^n] G P_n                                                              => taken of it too
            \\{n\\}!                                                                 => product of such brackets
            \\binom{n}{m}_x @ (a)_t @ (n+1)_x                                        => is no derivative
            a\\underbrace{b+q}_{=0}                                                  => could group its sum
            \\sin(n+1)\\theta @ \\cos(a-b)x @ \\cos(a-b)\\frac{x}{2}                 => inside the argument
            (fg)^{(n)} @ (x)^{(n+1)} @ Q(n,x)^{(m)}                                  => order of a derivative
            e^{(n)}                                                                  => not plainly a power
            \\left(\\frac{d}{dx}x\\right)^2 G                                        => or an operator
            \\begin{pmatrix} a+n \\\\ n \\end{pmatrix}                               => binomial coefficient
            G, \\quad x=0                                                            => a variable has no one value
            a \\text{ plus lower order} @ a\\ (\\mathrm{mod}\\ p)                    => words
            [x^2]a @ [a^2b](a+b) @ [a^2]b                                            => could merely group
            (f+g)^{(n+1)} @ ((x^2-1)^n)^{(n+1)}                                      => order of a derivative
            """)
    void whatHasTwoIsRefused(String latex, String message) {
        SHEET.assertRefused(latex, message);
    }
}
