package org.taucheck.latex.internal.reading;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.latex.internal.paper.Sheet;

/** Brackets after a symbol hold a factor or an argument where that is plain, and are refused where both are possible. */
class BracketsAfterASymbolTest {
    private static final Sheet SHEET = Sheets.FUNCTIONS;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a(bc_n) + a(-b) + a(b)^2 + q^n(ab)                             => a*b*c(n) + a*-b + a*b^2 + q^n*a*b
            a\\left(\\sum_{j=1}^n c_j\\right) + c_n(c_{n+1}c_{n-1})        => a*sum(c(j) for j in 1..n) + c(n)*c(n+1)*c(n-1)
            T_n(aT_{n+1}) + T_n(ac_n) + T_n(a+1)                           => T(n)*a*T(n+1) + T(n)*a*c(n) + T(n)*(a+1)
            u_n(u_{n+1}-u_{n-1})                                           => tau(n+1)/tau(n)*(tau(n+1+1)/tau(n+1) - tau(n-1+1)/tau(n-1))
            \\tau_n(1+u_n) + \\tau_n(p-q) + \\tau_n(c_n-1)                 => tau(n)*(1 + tau(n+1)/tau(n)) + tau(n)*(p-q) + tau(n)*(c(n)-1)
            \\tau_n(\\frac{\\tau_{n+1}}{\\tau_n}) + \\tau_n(\\tau_{n,t}+t) => tau(n)*(tau(n+1)/tau(n)) + tau(n)*(diff(tau(n), t) + t)
            (D_t\\tau_n\\cdot\\tau_m)(p-q) + f(a+b)                        => hirota(tau(n), tau(m), t)*(p-q) + f*(a+b)
            P_n(P_{n+1}+P_{n-1}) + P_n(1-q) + Z(p+1)                       => P(n)*(P(n+1)+P(n-1)) + P(n)*(1-q) + Z*(p+1)
            S_n(1-q^{n+1}) + S_n(q-1) + \\{n\\}(1-q)                       => S(n)*(1-q^(n+1)) + S(n)*(q-1) + qnumber(n, q)*(1-q)
            R(p+k)^2 + K(1-k^2) + v_n(1+b) + c_n(x-a)                      => R*(p+k)^2 + K*(1-k^2) + coeff(E, x, n)*(1+b) + c(n)*(x-a)
            (x+1)(2x) + (1+f)(x+1) + (G-x)(x+1) + n(n+1)                   => (x+1)*2*x + (1+f)*(x+1) + (G-x)*(x+1) + n*(n+1)
            G\\,(x^2) + G[1+H] + M(BA) + Q_n(x)(x-a)                       => G*x^2 + G*(1+H) + M*B*A + Q(n, x)*(x-a)
            \\sum_{k=0}^n(\\partial_x^k E)(\\partial_x^{n-k}x)             => sum(diff(E, x^k1)*diff(x, x^(n-k1)) for k1 in 0..n)
            P_n\\,(1-x^2) + P_n\\cdot(qx)                                  => P(n)*(1 - x^2) + P(n)*q*x
            G(x+Q_n(x)) + G(1+Q_n(H))                                      => G*(x+Q(n, x)) + G*(1+Q(n, H))
            \\frac{1}{G}(x+1) + R(1-p) + R(a+b) + R(p-k)                   => 1/G*(x+1) + R*(1-p) + R*(a+b) + R*(p-k)
            P_n(-1)^n + f(1-f) + f(g_x)                                    => P(n)*(-1)^n + f*(1 - f) + f*diff(g, x)
            A(BA) + A\\begin{pmatrix}1&2\\\\3&4\\end{pmatrix}              => A*B*A + A*matrix([1, 2], [3, 4])
            """)
    void aFactorIsReadAsOne(String latex, String expected) {
        SHEET.assertRead(latex, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            P_n(qx) + P_n(x)(x-a) + K(k)          => subs(P(n), x, q*x) + P(n)*(x - a) + K
            \\frac{dG}{dx}(0) + G_{xx}(1)         => subs(diff(G, x), x, 0) + subs(diff(G, x^2), x, 1)
            G'(2x) + \\partial_x G(2x)            => subs(diff(G, x), x, 2*x) + diff(subs(G, x, 2*x), x)
            \\frac{\\partial f}{\\partial x}(x,t) => diff(f, x)
            \\sum_{k=0}^n K(k)                    => sum(subs(K, k, k1) for k1 in 0..n)
            """)
    void aPlainArgumentIsReadAsOne(String latex, String expected) {
        SHEET.assertRead(latex, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            f'(0) @ f_x(0) @ f(2x) @ Z(0) @ Z(2x) @ R(2k) @ K(2)                     => or the arguments of
            P_n(-x) @ P_n(1/x) @ P_n(x+1) @ P_n(x)^2 @ P_n^{-1}(x) @ P_n(q^n) @ P_n(A) => or the arguments of
            P_n(\\cos\\theta) @ P_n(Q_m(x)) @ P_n(G^2) @ G(x+c_1+\\dots+c_n)         => or the arguments of
            \\frac{df}{dx}(0) @ \\frac{dG}{dx}(2x) @ \\frac{dG}{dx}(x+1)             => or the point at which
            (f+g)(0) @ (fg)(x+1) @ \\frac{f}{g}(0) @ (D_x f\\cdot g)(0)              => or the point at which
            \\partial_x G(0) @ \\frac{dQ_n(1)}{dx} @ \\partial_x\\log Q(n,a) @ D_x G\\cdot G(0) => derivative at a point
            \\sum_{k=0}^n K @ \\sum_{x=0}^n P_n                                      => this formula's index
            L_n(\\lambda+h) @ K(p+q) @ K(k+1) @ K(2k) @ S_n(q^2) @ v_n(2x)           => or the arguments of
            G[x+1] @ G(a+b) @ P_n(c_m) @ P_n(P_m) @ P_n(\\sum_{j=1}^n c_j) @ G(\\partial_x) f => or the arguments of
            G(x+Q_n(1)) @ G(x+Q_n(a)) @ G[-x] @ G[x/2]                               => or the arguments of
            R(p+1) @ R(k-h) @ R(2p+a)                                                => or the arguments of
            \\frac{1}{G}(0) @ \\frac{1}{G}(2x)                                       => or the point at which
            (G+H)(x+1) @ \\frac{G}{H}(x+1) @ (aG+bH)(2x) @ (1+G)(0) @ P(n)(0)                  => or the point at which
            """)
    void whatCouldBeEitherIsRefused(String latex, String message) {
        SHEET.assertRefused(latex, message);
    }

    @Test
    void bracesAreJudgedAsOtherBracketsAre() {
        Sheets.LATTICE.assertRead("f\\{1+g\\} + a\\{x+1\\} + f\\,\\{x+1\\}", "f*(1+g) + a*(x+1) + f*(x+1)");
        Sheets.LATTICE.assertRefused("f\\{x+1\\} @ f\\{2x\\} @ (f+g)\\{x+1\\}", "could hold a factor");
    }
}
