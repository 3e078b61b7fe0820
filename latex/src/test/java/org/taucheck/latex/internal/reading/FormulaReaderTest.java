package org.taucheck.latex.internal.reading;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.latex.internal.paper.Sheet;

/** What each form of LaTeX is read as, and where each doubtful one is refused. */
class FormulaReaderTest {
    private static final Sheet SHEET = Sheets.LATTICE;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a(b + 1)^2 - λ \\lambda p_1                                              => a*(b + 1)^2 - lambda*lambda*p1
            \\frac12 a + \\dfrac{a+b}{2q} + {a \\over b} + a/b                       => 1/2*a + (a + b)/(2*q) + a/b + a/b
            \\Bigl( a + \\left\\{ b - \\bigg( q + 1 \\bigg) \\right\\} \\Bigr)       => a + (b - (q + 1))
            {a + b} q + {\\left(a + b\\right)}^2                                     => a + b*q + (a + b)^2
            a^2 b^{n+1} q^{-1} (-1)^{(n+1)} 2^n                                      => a^2*b^(n + 1)*q^(-1)*(-1)^(n + 1)*2^n
            \\binom{n}{m} + {n \\choose 2} + 2n! + (n+1)!                            => binomial(n, m) + binomial(n, 2) + 2*factorial(n) + factorial(n+1)
            \\sqrt{a+1} \\sqrt2 + \\lfloor n/2 \\rfloor + |n-m|                      => sqrt(a+1)*sqrt(2) + floor(n/2) + abs(n-m)
            \\tau^{(m+1)}_{2n} + \\tau_0^{(m)} + {\\tau_n^{(m)}}^2                   => tau(2*n, m+1) + 7*m + tau(n, m)^2
            c_n^2 c_{n+1}^m c_{m\\cdot n}                                            => c(n)^2*c(n+1)^m*c(m*n)
            w_{nm} + w_{12} + w_{n+1,m}                                              => w(n, m) + w(1, 2) + w(n+1, m)
            u \\widetilde{u}^2 F(n+1)                                                => v(n, m)*v(n+1, m)^2*F(n+1)
            \\sum_{i=1}^n c_i y_i + a                                                => sum(c(i)*y(i) for i in 1..n) + a
            \\sum\\limits_{i,j=0}^{n} w_{ij}                                         => sum(w(i, j) for i in 0..n, j in 0..n)
            \\prod_{1\\le i<j\\le n}(c_i-c_j)                                        => prod(c(i) - c(j) for i in 1..n, j in i+1..n)
            \\sum_{0\\le i,j<n} w_{ij}                                               => sum(w(i, j) for i in 0..n-1, j in 0..n-1)
            \\sum_{n\\ge j>i\\ge 0} w_{ij}                                           => sum(w(i, j) for i in 0..n, j in i+1..n)
            \\sum_{1\\le i\\le n, 1\\le j\\le m} w_{ij}                              => sum(w(i, j) for i in 1..n, j in 1..m)
            \\prod_{\\substack{j=1\\\\ j\\ne m}}^n c_j                               => prod(c(j) for j in 1..n if j != m)
            \\sum_{i=0,1} \\sum_{j\\in\\{2,5\\}} w_{ij}                              => sum(sum(w(i, j) for j in [2, 5]) for i in [0, 1])
            \\prod_{i=1}^n c_i \\prod_{j=1}^m y_j                                    => prod(c(i) for i in 1..n)*prod(y(j) for j in 1..m)
            \\prod_{i=1}^n c_i \\prod_{j=1}^i y_j                                    => prod(c(i)*prod(y(j) for j in 1..i) for i in 1..n)
            \\det(w_{ij})_{i,j=0}^{n-1}                                              => det(w(i, j) for i in 0..n-1, j in 0..n-1)
            \\mathrm{Pf}(s_{i,j})_{1\\le i<j\\le 2n}                                 => pf(s(i, j) for i in 1..2*n, j in 1..2*n)
            \\det A + |A| + \\operatorname{tr}(A^T A^{-1}) + \\mathrm{Pf}(A)         => det(A) + det(A) + trace(transpose(A)*A^(-1)) + pf(A)
            \\begin{pmatrix} a & -b \\\\[2mm] 0 & 1 \\end{pmatrix}^n                 => matrix([a, -b], [0, 1])^n
            \\left|\\begin{array}{cc} a & b \\\\ 1 & q \\\\ \\end{array}\\right|     => det(matrix([a, b], [1, q]))
            f_{xxt} + f_x^2 g_{3x} + (fg)_t + T_{n,x} + T_n'                         => diff(f, x^2, t) + diff(f, x)^2*diff(g, x^3) + diff(f*g, t) + diff(tau(n, 0)*f, x) + diff(tau(n, 0)*f, t)
            \\partial_x^n f \\partial_t g + \\frac{d}{dt}\\log f                     => diff(f, x^n)*diff(g, t) + diff(log(f), t)
            \\frac{\\partial^3 f}{\\partial x^2\\partial t} g(x,t) + \\partial f/\\partial x => diff(f, x^2, t)*g + diff(f, x)
            (\\partial_t - a\\partial_x^2) f                                         => diff(f, t) - a*diff(f, x^2)
            (D_x^4 + 3D_xD_t - a) f\\cdot g                                          => hirota(f, g, x^4) + 3*hirota(f, g, x, t) - a*f*g
            a D_x (fg \\cdot f) + D_x(D_t + 1) f \\cdot g                            => a*hirota(f*g, f, x) + (hirota(f, g, x, t) + hirota(f, g, x))
            \\left.\\frac{d}{dx} e^{ax}\\right|_{x=0}                                => subs(diff(exp(a*x), x), x, 0)
            \\sin^2 x \\cos 2nx + \\exp(x+t) a + \\coth x                            => sin(x)^2*cos(2*n*x) + exp(x+t)*a + 1/tanh(x)
            """)
    void aFormulaIsReadAsItIsPrinted(String latex, String expected) {
        SHEET.assertRead(latex, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a + @\\sigma_n^{k,l}                          => notation $\\sigma_n^{k,l}$ = sigma(n, k, l)
            @\\rho_n^m                                    => if the superscript is an index and no power: notation $\\rho_n^m$ = rho(n, m)
            a @h                                          => param h
            @a_n                                          => notation $a_n$ = a(n)
            @c_{n,m}                                      => notation $c_{n,m}$ = c(n, m)
            @s_{12}                                       => has no meaning
            @c_n^{(m)}                                    => not plainly a power
            @\\hat{u}                                     => notation $\\hat{u}$
            @f'                                           => notation $f'$
            @\\mathbf{a}                                  => has no meaning
            @\\varphi                                     => has no meaning
            a @\\foo{b}                                   => neither a macro
            @u(n+1)                                       => could hold a factor
            @f(x+1)                                       => could hold a factor
            @a(n)                                         => could hold a factor
            a/2@b                                         => above the slash
            2@\\frac12                                    => one number or a product
            1\\,@000                                      => one number or a product
            @{a+b}^2                                      => braces do not print
            @\\frac{a}{b}^2                               => whole fraction
            a @\\pm b                                     => two equations
            a - @-b                                       => follows another
            a @+                                          => nothing follows
            a @(b + q                                     => no partner
            a @\\Big[ a + b \\Big]                        => could merely group
            a @\\{n\\}                                    => integer part
            \\det(w_{ij})_{@n\\times n}                   => which letters count
            f @\\circ g                                   => neither a macro
            @T_n(t)                                       => notation $T_n(t)$ = T(n)
            a @\\overset{q\\to 1}{=} b                    => may change its meaning
            n!@!                                          => double factorial
            \\sin x @a                                    => inside the argument
            \\log f@/g                                    => inside the argument
            \\sin@(x)^2                                   => on the argument
            @\\sin^{-1} x                                 => inverse function
            \\prod_{i=1}^n c_i @a                         => inside the product
            \\sum_{n=0}^2 c_n + @y_n                      => index of the sum
            \\sum_{m=0}^2 @u                              => this formula's index
            \\sum_{i=0}^{@\\infty} c_i                    => infinity
            \\sum_{@i\\ge 0} c_i                          => a first and a last value
            \\sum_{@i+j=n} w_{ij}                         => a first and a last value
            \\partial_x f @g                              => could act on it too
            \\partial_x (1-x^2) @\\partial_x g            => could act on it too
            \\frac{d}{dx} f @\\frac{d}{dx} g              => could act on it too
            @\\begin{pmatrix} n \\\\ m \\end{pmatrix}     => binomial coefficient
            @\\mathrm{n}                                  => has no meaning
            \\partial_x f / @g                            => could act on it too
            D_x f \\cdot g @f                             => could act on it too
            D_x @f g \\cdot f                             => acts on two functions
            f @\\partial_x                                => nothing to act on
            \\partial_@r f                                => variable r
            @\\frac{\\partial^2 f}{\\partial x}           => not the sum of those below
            @T_{nx}                                       => put a comma before a derivative
            @q_x                                          => is constant, so it is no derivative
            @h_{xt}                                       => notation $h$ = h
            @\\begin{cases} a & n > 0 \\\\ b \\end{cases} => cases
            @\\int f                                      => integral
            """)
    void whatIsUnknownOrDoubtfulIsRefusedAtItsPlace(String latex, String message) {
        SHEET.assertRefusedAtMark(latex, message);
    }
}
