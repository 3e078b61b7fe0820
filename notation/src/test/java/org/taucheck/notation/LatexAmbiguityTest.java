package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.lattice.InputException;
import org.taucheck.verification.Verdict;

/** What looks like a product and need not be one is read as it is meant, or refused. */
class LatexAmbiguityTest {
    private static final String NAMES = """
            variable x, t
            param a, b, q, k, p, theta
            param f, g of x, t
            random c(i), w(i, j), s(i, j)
            P(n) = x^n + q
            F(n) = n^2
            G = x^2
            R = (p + k)/(p - k)
            K = k^2 + 1
            Z = a*t + x
            A = matrix([a, 1], [0, b])
            B = A*A
            Q(n, x) = x^n
            notation $c_i$ = c(i)
            notation $w_{i,j}$ = w(i, j)
            notation $w_i$ = w(i, 0)
            notation $s_{i,j}$ = s(i, j)
            notation $P_n$ = P(n)
            notation $F_n$ = F(n)
            notation $G'$ = diff(G, x)
            notation $f'$ = diff(f, x)
            notation $Q_n(x)$ = Q(n, x)
            notation $\\{n\\}$ = (1 - q^n)/(1 - q)
            """;

    private static String reading(String latex) {
        TauFile file = TauFile.parse("t.tau", NAMES + "claim it: $0 = " + latex + "$ for n in 1..2, m in 1..2\n");
        return PrintedFormula.of(file.claim("it")).get(0).reading();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            \\frac{dG}{dx}(0) + G_{xx}(1)          => subs(diff(G, x), x, 0) + subs(diff(G, x^2), x, 1)
            G'(2x) + \\partial_x G(2x)             => subs(diff(G, x), x, 2*x) + diff(subs(G, x, 2*x), x)
            \\frac{\\partial f}{\\partial x}(x,t)  => diff(f, x)
            P_n(qx) + P_n(x)(x-a) + K(2k)          => subs(P(n), x, q*x) + P(n)*(x - a) + subs(K, k, 2*k)
            \\sum_{k=0}^n K(k)                     => sum(subs(K, k, k1) for k1 in 0..n)
            P_n\\,(1-x^2) + P_n\\cdot(qx)          => P(n)*(1 - x^2) + P(n)*q*x
            P_n(-1)^n + f(1-f) + f(g_x)            => P(n)*(-1)^n + f*(1 - f) + f*diff(g, x)
            R(p+k)^2 + K(a+b) + c_n(x-a)           => R*(p + k)^2 + K*(a + b) + c(n)*(x - a)
            (x+1)(2x) + (f+g)(x+1) + n(n+1)        => (x + 1)*2*x + (f + g)*(x + 1) + n*(n + 1)
            A(BA) + A\\begin{pmatrix}1&2\\\\3&4\\end{pmatrix} => A*B*A + A*matrix([1, 2], [3, 4])
            w_{nm} + s_{mn} + w_{2n+1} + F_{nm}    => w(n, m) + s(m, n) + w(2*n+1, 0) + F(n*m)
            c_{12} + c_{n(m+1)} + a^{nm}           => c(12) + c(n*(m+1)) + a^(n*m)
            2[x^n](1+x)^3 + [a^2b]\\frac{1}{1-a-b} => 2*coeff((1+x)^3, x, n) + coeff(coeff(1/(1-a-b), a, 2), b, 1)
            \\frac{d}{dx}[x^n] + [(n+1)(n+2)-1]    => diff(x^n, x) + ((n + 1)*(n + 2) - 1)
            cₙ₊₁² + 𝑎⁻¹                            => c(n+1)^2 + a^(-1)
            (1-q)\\cdots(1-q^{2n})                 => prod(1 - q^i for i in 1..2*n)
            (1-q^2)(1-q^4)\\cdots(1-q^{2n})        => prod(1 - q^i for i in 2..2*n by 2)
            2+4+6+\\dots+64                        => sum(i for i in 2..64 by 2)
            a + \\underbrace{b+q}_{=0} + \\overbrace{ab}^{n} q => a + b + q + a*b*q
            |F_n| + |B|                            => abs(F(n)) + det(B)
            \\left(\\begin{array} [c]{c} a \\\\ b \\end{array}\\right) => matrix([a], [b])
            O(1/x^2) \\quad (x\\to 0)              => O(x^(-2))
            O(x^{-1}) \\quad \\text{as } x\\to 0^+ => O(x^(-1))
            O(x^2), \\quad n\\to\\infty            => O(x^2)
            \\sin(x+t) f + (a+b)^{(n+1)}           => sin(x+t)*f + (a + b)^(n + 1)
            """)
    void whatHasOneReadingGetsIt(String latex, String expected) {
        assertThat(reading(latex)).isEqualTo("0 = " + expected);
    }

    /** Each row has several formulae, set apart by @. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            f'(0) @ f_x(0) @ f(2x) @ f(a+b) @ Z(0) @ Z(2x) @ R(2k) @ R(k+1) @ K(2)       => or the arguments of
            P_n(-x) @ P_n(1/x) @ P_n(x+1) @ P_n(x)^2 @ P_n^{-1}(x) @ P_n(q^n) @ P_n(A)   => or the arguments of
            P_n(\\cos\\theta) @ P_n(Q_m(x)) @ P_n(G^2) @ G(x+c_1+\\dots+c_n)             => or the arguments of
            c_n(qx) @ a(-b) @ a(b)^2                                                     => or the arguments of
            \\frac{df}{dx}(0) @ \\frac{dG}{dx}(2x) @ \\frac{dG}{dx}(x+1)                 => or the point at which
            (f+g)(0) @ (fg)(x+1) @ \\frac{f}{g}(0) @ (D_x f\\cdot g)(0)                  => or the point at which
            \\partial_x G(0) @ \\frac{dQ_n(1)}{dx} @ \\partial_x\\log Q(n,a) @ D_x G\\cdot G(0) => derivative at a point
            \\sum_{k=0}^n K @ \\sum_{x=0}^n P_n                                          => this formula's index
            c_{nm} @ c_{1n} @ w_{12} @ w_{n1} @ w_{n+1m} @ w_{(n+1)m} @ \\sum_{i,j=1}^n F_{ij} => one index, or several
            [x^n] @ [n+1] @ [2n]! @ P_n[x^2]                                             => could merely group
            [x^n] G P_n                                                                  => taken of it too
            \\{n\\}!                                                                     => product of such brackets
            \\binom{n}{m}_x @ (a)_t @ (n+1)_x                                            => is no derivative
            (1-q^2)\\cdots(1-q^{2n}) @ 1+\\dots+(2n-1) @ c_0+\\dots+c_{2n} @ 2+\\dots+10 => steps of 1, or of 2
            \\begin{vmatrix}c_0&\\cdots&c_{2n}\\\\\\vdots\\\\c_{2n}&\\cdots&c_{4n}\\end{vmatrix} => steps of 1, or of 2
            1+2+4+\\dots+64                                                              => do not keep to one step
            2+4+\\dots+64 @ 1+4+\\dots+100                                               => or through powers
            a\\underbrace{b+q}_{=0}                                                      => could group its sum
            O(x^{-2}) @ O(1/x^2) @ O(\\frac1x) @ O(x^{-n-1}) @ O(x^{-1}), \\quad t\\to0  => expansion at infinity
            O(x^2), \\quad x\\to\\infty @ O(x^2) \\quad (|x|\\gg1) @ O(x), \\quad x\\to0.5 => expansion at infinity
            \\sin(n+1)\\theta @ \\cos(a-b)x @ \\cos(a-b)\\frac{x}{2}                     => inside the argument
            (fg)^{(n)} @ (x)^{(n+1)} @ Q(n,x)^{(m)}                                      => order of a derivative
            e^{(n)}                                                                      => not plainly a power
            \\left(\\frac{d}{dx}x\\right)^2 G                                            => or an operator
            \\begin{pmatrix} a+n \\\\ n \\end{pmatrix}                                   => binomial coefficient
            G, \\quad x=0                                                                => a variable has no one value
            a \\text{ plus lower order} @ a\\ (\\mathrm{mod}\\ p)                        => words
            """)
    void whatHasTwoIsRefused(String formulae, String message) {
        for (String latex : formulae.split(" @ ", -1)) {
            assertThatThrownBy(() -> reading(latex), latex)
                    .as(latex)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message);
        }
    }

    /** Each claim holds with the first of two values for @, and fails with the second. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            variable x; f = x; claim c: $\\frac{df}{dx}(0) = @$                                  | 1        | 0
            param x; P = x + 1; claim c: $P(x^2) = @$                                            | x^2 + 1  | x^3 + x^2
            variable x; claim c: $[x^n](1+x)^3 = @$ for n in 0..3                                | \\binom3n | x^n(1+x)^3
            random a(i), A(i, j); notation $a_i$ = a(i); notation $a_{i,j}$ = A(i, j); claim c: $a_{ij} = @$ for i in 1..2, j in 1..2 | a_{i,j} | a_{ji}
            F(0) = 0; F(n) = F(n-1) + n; notation $F_n$ = F(n); notation $F_{ij}$ = F(i*j); claim c: $F_{ij} = @$ for i in 1..3, j in 1..3 | F_{i\\cdot j} | F_i F_j
            random x(i); notation $x_i$ = x(i); claim c: $xₙ xₘ² = @$ for n in 1..2, m in 1..2   | x_m^2x_n | xₘ xₙ²
            random m(i, j); notation $m_{ij}$ = m(i, j); notation $S_n$ = permutations(1..n); notation $\\epsilon(L)$ = sign(L); notation $\\sigma(i)$ = item(σ, i); claim c: $\\sum_{\\sigma\\in S_n} @\\prod_{i=1}^n m_{i,\\sigma(i)} = \\det(m_{ij})_{i,j=1}^n$ for n in 1..3 | \\epsilon(\\sigma) | 1
            """)
    void theVerdictIsThatOfWhatIsMeant(String file, String right, String wrong) {
        assertThat(Tau.verdict(file.replace("@", right)).outcome()).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(Tau.verdict(file.replace("@", wrong)).outcome()).isEqualTo(Verdict.Outcome.FAILS);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            param ₙ; claim c: 1 = 1                              => cannot start with a subscript
            param xₙ; claim c: sum(xₙ for n in 1..3) = 3*xₙ      => xₙ is one name, and does not move with n
            param xᵏ; f(k) = xᵏ; claim c: f(1) = f(2)            => xᵏ is one name, and does not move with k
            variable x; param kₓ, a₁; claim c: diff(kₓ*x, x) + a₁ = kₓ + a₁ for n in 1..2 => no error
            """)
    void aSmallLetterInANameIsNoIndex(String file, String message) {
        assertThat(Tau.error(file)).contains(message);
    }
}
