package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.verification.Verdict;

/** What looks like a product and need not be one is read as it is meant, or refused. */
class LatexAmbiguityTest {
    /** Each claim holds with the first of two values for @, and fails with the second. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            variable x; f = x; claim c: $\\frac{df}{dx}(0) = @$                                  | 1        | 0
            param x; P = x + 1; claim c: $P(x^2) = @$                                            | x^2 + 1  | x^3 + x^2
            param a; variable x; c(n) = coeff(1/(1 - a*x), x, n); notation $c_n$ = c(n); claim c: $c_n(1+x^2) = @$ for n in 1..2 | a^n(1+x^2) | a^n
            variable x; random b(n); v = subs(b(0)/(1 - x), x, 0); claim c: $v(x^2) = @$ | vx^2 | v
            param a; random c(n); T(n) = a^n*c(n); notation $T_n$ = T(n); claim c: $T_n(aT_{n+1}) = @$ for n in 1..2 | aT_nT_{n+1} | T_n
            variable t; random tau(n) of t; notation $u_n$ = tau(n+1)/tau(n); claim c: $u_n(u_{n+1}-u_{n-1}) = @$ for n in 1..2 | u_nu_{n+1}-u_nu_{n-1} | u_nu_{n+1}
            variable x; claim c: $\\frac{x}{x+1} = 1 + \\frac{@}{x} + O(x^{-2})$ | -1 | 5
            variable x; claim c: $x^3 + x = @ + O(x^2), \\quad x\\to\\infty$ | x^3 | x
            variable x; claim c: $\\frac{1}{x^3(1-x)} = @ + O_{x\\to0}(x^{-2})$ | x^{-3} | 0
            variable h; claim c: $@ = O(h^{4-n})$ for n in 0..1 | h^5 | h
            variable h; claim c: $@ = O(h^{-n^2+4})$ for n in 0..2 | h^4 | h^3
            variable h; claim c: $@ = O(h^{n-1})$ for n in 1..3 | h^2 | h
            variable h; claim c: $h^{-5} + h = @ + O(h^{m-n}), \\quad h\\to0$ for n in 2..3, m in 0..1 | h^{-5} | h
            variable h; claim c: $h^{-5} + h = @ + O(h^{m-n}), \\quad h\\to\\infty$ for n in 2..3, m in 0..1 | h | h^{-5}
            variable h; claim c: $h^{-5} + h = @ + O(h^{-n-m})$ for n in 2..3, m in 0..1 | h | h^{-5}
            variable h; notation $E_n$ = O(h^n); claim c: $h^{-5} + h = @ + E_n$ for n in -3..-2 | h^{-5} | h
            variable x; P = x + 1; claim c: $\\frac{1}{P}(x+1) = @$ | 1 | \\frac{1}{x+2}
            claim c: $1+3+\\dots+(2n+1) = @$ for n in 1..3 | (n+1)^2 | (n+1)(2n+1)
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
    @CsvSource(delimiter = '|', textBlock = """
            h^{m-n}           | n in 2..3, m in 0..1 | -2
            h^{n-3}           | n in 1..4            | -2
            h^{1-n}           | n in 0..2            | -1
            h^{3-n^2}         | n in 1..2            | -1
            h^n               | n in -1..1           | -1
            h^{-n}            | n in -1..1           | 1
            \\frac1{h^{n-3}}  | n in 1..4            | 2
            (1/h)^{n-3}       | n in 1..4            | 2
            """)
    void anOrderWhoseSignBeliesItsFormNeedsItsPoint(String order, String loops, int value) {
        assertThat(Tau.error("variable h; claim c: $h^{-5} + h = h^{-5} + O(" + order + ")$ for " + loops))
                .contains("its order is " + value + ", at n", "Print h \\to 0 or h \\to \\infty");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            param ₙ; claim c: 1 = 1                              => cannot start with a subscript
            param xₙ; claim c: sum(xₙ for n in 1..3) = 3*xₙ      => xₙ is one name, and does not move with n
            param xᵏ; f(k) = xᵏ; claim c: f(1) = f(2)            => xᵏ is one name, and does not move with k
            param xₙ; equation e(f) at n: f(n) = xₙ              => xₙ is one name, and does not move with n
            param xᵢ, i; claim c: sum(k for k in 1..3)*xᵢ*i = 6*xᵢ*i => no error
            param xₖ; claim c: sum(k for k in 1..3)*xₖ = 6*xₖ    => no error
            variable x; param kₓ, a₁; claim c: diff(kₓ*x, x) + a₁ = kₓ + a₁ for n in 1..2 => no error
            """)
    void aSmallLetterInANameIsNoIndex(String file, String message) {
        assertThat(Tau.error(file)).contains(message);
    }
}
