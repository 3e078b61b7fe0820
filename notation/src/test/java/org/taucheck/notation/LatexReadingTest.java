package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.lattice.InputException;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/** What each form of LaTeX is read as, and where each doubtful one is refused. */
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
            a(b + 1)^2 - λ \\lambda p_1                          => a*(b + 1)^2 - lambda*lambda*p1
            \\frac12 a + \\dfrac{a+b}{2q} + {a \\over b} + a/b   => 1/2*a + (a + b)/(2*q) + a/b + a/b
            \\Bigl( a + \\left\\{ b - \\bigg( q + 1 \\bigg) \\right\\} \\Bigr) => a + (b - (q + 1))
            {a + b} q + {\\left(a + b\\right)}^2                 => a + b*q + (a + b)^2
            a^2 b^{n+1} q^{-1} (-1)^{(n+1)} 2^n                  => a^2*b^(n + 1)*q^(-1)*(-1)^(n + 1)*2^n
            \\binom{n}{m} + {n \\choose 2} + 2n! + (n+1)!        => binomial(n, m) + binomial(n, 2) + 2*factorial(n) + factorial(n+1)
            \\sqrt{a+1} \\sqrt2 + \\lfloor n/2 \\rfloor + |n-m|  => sqrt(a+1)*sqrt(2) + floor(n/2) + abs(n-m)
            \\tau^{(m+1)}_{2n} + \\tau_0^{(m)} + {\\tau_n^{(m)}}^2 => tau(2*n, m+1) + 7*m + tau(n, m)^2
            c_n^2 c_{n+1}^m c_{m\\cdot n}                       => c(n)^2*c(n+1)^m*c(m*n)
            w_{nm} + w_{12} + w_{n+1,m}                          => w(n, m) + w(1, 2) + w(n+1, m)
            u \\widetilde{u}^2 F(n+1)                            => v(n, m)*v(n+1, m)^2*F(n+1)
            (a;q)_n {n \\brack 1} P_n^2(a+1)                     => qpochhammer(a, q, n)*qbinomial(n, 1, q)*((a + 1)^n)^2
            \\sum_{i=1}^n c_i y_i + a                            => sum(c(i)*y(i) for i in 1..n) + a
            \\sum\\limits_{i,j=0}^{n} w_{ij}                     => sum(w(i, j) for i in 0..n, j in 0..n)
            \\prod_{1\\le i<j\\le n}(c_i-c_j)                    => prod(c(i) - c(j) for i in 1..n, j in i+1..n)
            \\sum_{0\\le i,j<n} w_{ij}                           => sum(w(i, j) for i in 0..n-1, j in 0..n-1)
            \\sum_{n\\ge j>i\\ge 0} w_{ij}                       => sum(w(i, j) for i in 0..n, j in i+1..n)
            \\sum_{1\\le i\\le n, 1\\le j\\le m} w_{ij}          => sum(w(i, j) for i in 1..n, j in 1..m)
            \\prod_{\\substack{j=1\\\\ j\\ne m}}^n c_j           => prod(c(j) for j in 1..n if j != m)
            \\sum_{i=0,1} \\sum_{j\\in\\{2,5\\}} w_{ij}          => sum(sum(w(i, j) for j in [2, 5]) for i in [0, 1])
            \\prod_{i=1}^n c_i \\prod_{j=1}^m y_j                => prod(c(i) for i in 1..n)*prod(y(j) for j in 1..m)
            \\prod_{i=1}^n c_i \\prod_{j=1}^i y_j                => prod(c(i)*prod(y(j) for j in 1..i) for i in 1..n)
            \\sum_{n=0}^n c_n \\sum_{i=0}^m S_i                  => sum(c(n1) for n1 in 0..n)*sum(sum(c(i1) for i1 in 0..i) for i in 0..m)
            c_1 + c_2 + \\cdots + c_n + a                        => sum(c(i) for i in 1..n) + a
            1 + 3 + \\dots + (2n-1)                              => sum(i for i in 1..2*n-1 by 2)
            n(n-1)\\cdots(n-m+1) (1,3,\\dots,2n+2)               => prod(i for i in n..n-m+1 by -1)*G(1, 3..2*n+2)
            a(a+1)\\cdots(a+n-1) (0,\\dots,2n-2,2n)              => prod(a + i for i in 0..n-1)*G(0..2*n-2, 2*n)
            1 + q + \\dots + q^{n}                               => sum(q^i for i in 0..n)
            a (1-q)(1-q^2)\\cdots(1-q^n)                         => a*prod(1 - q^i for i in 1..n)
            \\mathrm{Pf}(d, 0, 1, \\dots, 2n)^{m,1}              => H[m, 1](d, 0..2*n)
            \\text{Pf}(d_0,2,\\cdots,\\hat{m},\\cdots,2n+1)      => G(d0, [i for i in 2..2*n+1 if i != m])
            (1,\\ldots,\\hat n,\\ldots,\\widehat{m+2},\\ldots,6) => G([i for i in 1..6 if i != n and i != m+2])
            (z_1,\\dots,\\hat{z}_m,\\dots,z_{2n+1})              => G([z(i) for i in 1..2*n+1 if i != m])
            (0,\\dots,n-1,n-1^*,\\dots,0^\\ast)                  => G(0..n-1, [star(i) for i in n-1..0 by -1])
            (1,\\dots,m-1,\\hat m,m+1 \\dots 2n+1)               => G(1..m-1, m+1..2*n+1)
            \\sum_{i=1 \\atop i\\ne m}^3 (1,\\dots,\\hat\\imath,\\dots,3) => sum(G([j for j in 1..3 if j != i]) for i in 1..3 if i != m)
            \\underset{1\\le i,j\\le n}{\\det} w_{ij} + [n+1]    => det(w(i, j) for i in 1..n, j in 1..n) + (1 - q^(n + 1))/(1 - q)
            D_x f \\circ g \\overset{\\text{def}}{=} \\cosh^{-2} x => hirota(f, g, x) = cosh(x)^(-2)
            (1,\\dots,m-1,m+1,\\dots,2n+1)                       => G(1..m-1, m+1..2*n+1)
            (0,2,4,\\dots,4n+2) (2,1,\\dots,2n+1)                => G(0..4*n+2 by 2)*G(2, 1..2*n+1)
            \\det(w_{ij})_{i,j=0}^{n-1}                          => det(w(i, j) for i in 0..n-1, j in 0..n-1)
            \\det_{1\\le i,j\\le n}\\left[c_{i+j}\\right] + |c_{i-j}|_{i,j=1,\\dots,n} => det(c(i+j) for i in 1..n, j in 1..n) + det(c(i-j) for i in 1..n, j in 1..n)
            \\mathrm{Pf}(s_{i,j})_{1\\le i<j\\le 2n}             => pf(s(i, j) for i in 1..2*n, j in 1..2*n)
            \\det A + |A| + \\operatorname{tr}(A^T A^{-1}) + \\mathrm{Pf}(A) => det(A) + det(A) + trace(transpose(A)*A^(-1)) + pf(A)
            \\begin{pmatrix} a & -b \\\\[2mm] 0 & 1 \\end{pmatrix}^n  => matrix([a, -b], [0, 1])^n
            \\left|\\begin{array}{cc} a & b \\\\ 1 & q \\\\ \\end{array}\\right| => det(matrix([a, b], [1, q]))
            \\begin{vmatrix} w_{11} & \\cdots & w_{1,n} \\\\ \\vdots & & \\vdots \\\\ w_{n,1} & \\cdots & w_{nn} \\end{vmatrix} => det(w(i+1, j+1) for i in 0..n-1, j in 0..n-1)
            \\begin{vmatrix} 1 & \\cdots & 1 \\\\ y_1 & \\cdots & y_n \\\\ \\vdots & & \\vdots \\\\ y_1^{n-1} & \\cdots & y_n^{n-1} \\end{vmatrix} => det(y(j+1)^i for i in 0..n-1, j in 0..n-1)
            \\begin{vmatrix} c_0 & c_{-2} & \\cdots & c_{-2n} \\\\ \\hdotsfor{4} \\\\ c_n & c_{n-2} & \\cdots & c_{-n} \\end{vmatrix} => det(c(i-2*j) for i in 0..n, j in 0..n)
            \\begin{vmatrix} \\phi_1 & \\phi_1' & \\cdots & \\phi_1^{(n-1)} \\\\ \\vdots \\\\ \\phi_n & \\phi_n' & \\cdots & \\phi_n^{(n-1)} \\end{vmatrix} => det(diff(phi(i+1), x^j) for i in 0..n-1, j in 0..n-1)
            f_{xxt} + f_x^2 g_{3x} + (fg)_t + T_{n,x} + T_n'     => diff(f, x^2, t) + diff(f, x)^2*diff(g, x^3) + diff(f*g, t) + diff(tau(n, 0)*f, x) + diff(tau(n, 0)*f, t)
            \\partial_x^n f \\partial_t g + \\frac{d}{dt}\\log f => diff(f, x^n)*diff(g, t) + diff(log(f), t)
            \\frac{\\partial^3 f}{\\partial x^2\\partial t} g(x,t) + \\partial f/\\partial x => diff(f, x^2, t)*g + diff(f, x)
            (\\partial_t - a\\partial_x^2) f                     => diff(f, t) - a*diff(f, x^2)
            (D_x^4 + 3D_xD_t - a) f\\cdot g                      => hirota(f, g, x^4) + 3*hirota(f, g, x, t) - a*f*g
            a D_x (fg \\cdot f) + D_x(D_t + 1) f \\cdot g        => a*hirota(f*g, f, x) + (hirota(f, g, x, t) + hirota(f, g, x))
            \\left.\\frac{d}{dx} e^{ax}\\right|_{x=0}            => subs(diff(exp(a*x), x), x, 0)
            \\sin^2 x \\cos 2nx + \\exp(x+t) a + \\coth x        => sin(x)^2*cos(2*n*x) + exp(x+t)*a + 1/tanh(x)
            """)
    void aFormulaIsReadAsItIsPrinted(String latex, String expected) {

        assertThat(PrintedFormula.of(file(latex).claim("it")).get(0).reading()).isEqualTo("0 = " + expected);
    }

    /** The error must point at what follows the mark @, and say this. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a + @\\sigma_n^{k,l}                    => notation $\\sigma_n^{k,l}$ = sigma(n, k, l)
            @\\rho_n^m                              => if the superscript is an index and no power: notation $\\rho_n^m$ = rho(n, m)
            a @h                                    => param h
            @a_n                                    => notation $a_n$ = a(n)
            @c_{n,m}                                => notation $c_{n,m}$ = c(n, m)
            @s_{12}                                 => has no meaning
            @c_n^{(m)}                              => not plainly a power
            @\\hat{u}                               => notation $\\hat{u}$
            @f'                                     => notation $f'$
            @\\mathbf{a}                            => has no meaning
            @\\varphi                               => has no meaning
            a @\\foo{b}                             => neither a macro
            @u(n+1)                                 => could hold a factor
            @f(x+1)                                 => could hold a factor
            @a(n)                                   => could hold a factor
            a/2@b                                   => above the slash
            2@\\frac12                              => one number or a product
            1\\,@000                                => one number or a product
            @{a+b}^2                                => braces do not print
            @\\frac{a}{b}^2                         => whole fraction
            a @\\pm b                               => two equations
            a - @-b                                 => follows another
            a @+                                    => nothing follows
            a @(b + q                               => no partner
            a @\\Big[ a + b \\Big]                  => could merely group
            a @\\{n\\}                              => integer part
            \\det(w_{ij})_{@n\\times n}             => which letters count
            (1,\\dots,@\\hat m,m+1,\\dots,2n+1)     => dots on both sides
            f @\\circ g                             => neither a macro
            (@\\hat d,1,\\dots,2n)                  => make another label
            @T_n(t)                                 => notation $T_n(t)$ = T(n)
            a @\\overset{q\\to 1}{=} b              => may change its meaning
            n!@!                                    => double factorial
            \\sin x @a                              => inside the argument
            \\log f@/g                              => inside the argument
            \\sin@(x)^2                             => on the argument
            @\\sin^{-1} x                           => inverse function
            \\prod_{i=1}^n c_i @a                   => inside the product
            \\sum_{n=0}^2 c_n + @y_n                => index of the sum
            \\sum_{m=0}^2 @u                        => this formula's index
            \\sum_{i=0}^{@\\infty} c_i              => infinity
            \\sum_{@i\\ge 0} c_i                    => a first and a last value
            \\sum_{@i+j=n} w_{ij}                   => a first and a last value
            \\partial_x f @g                        => could act on it too
            \\partial_x (1-x^2) @\\partial_x g       => could act on it too
            \\frac{d}{dx} f @\\frac{d}{dx} g         => could act on it too
            @\\begin{pmatrix} n \\\\ m \\end{pmatrix} => binomial coefficient
            @\\mathrm{n}                            => has no meaning
            \\partial_x f / @g                      => could act on it too
            D_x f \\cdot g @f                       => could act on it too
            D_x @f g \\cdot f                       => acts on two functions
            f @\\partial_x                          => nothing to act on
            \\partial_@r f                          => variable r
            @\\frac{\\partial^2 f}{\\partial x}     => not the sum of those below
            @T_{nx}                                 => put a comma before a derivative
            @q_x                                    => is constant, so it is no derivative
            @h_{xt}                                 => notation $h$ = h
            1 + @\\dots + n^2                       => no one rule
            1 + 2 + @\\dots + 2^n                   => no one rule
            c_1 + c_3 + @\\dots + c_n               => steps of 2
            (0,2,@\\dots,n)                         => steps of 2
            2\\cdot 4\\cdots @2n                    => one item or two
            c_@x                                    => must be an integer
            (1,3,@\\dots,2n-1)                      => steps of 2
            (m+1,@\\dots,4)                         => up or down
            (d,0,@\\dots)                           => one after
            (z_1,@\\dots,2^*)                       => no one rule
            1 @- q + \\dots + q^n                   => all its signs are +
            \\begin{vmatrix} c_0 & c_1 & \\cdots & c_n \\\\ c_1 & @c_3 & \\cdots & c_{n+1} \\\\ \\vdots \\\\ c_n & c_{n+1} & \\cdots & c_{2n} \\end{vmatrix} => does not follow the rule
            \\begin{vmatrix} c_0 & \\cdots & @y_n \\\\ \\vdots \\\\ c_n & \\cdots & c_{2n} \\end{vmatrix} => does not follow the rule
            @\\begin{cases} a & n > 0 \\\\ b \\end{cases} => cases
            @\\int f                                => integral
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
            notation $u$ = n; notation $u$ = m; claim c: $u = 1$                    => already has a notation
            notation $a+b$ = 1; claim c: 1 = 1                                      => one symbol
            notation $a_0^k$ = k; notation $a_n^0$ = n; claim c: $a_0^0 = 1$        => fits two notations
            param lambda, λ; claim c: $\\lambda = 1$                                => could be lambda or λ
            param ε; claim c: $\\epsilon = \\varepsilon$                            => would be the file's ε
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
