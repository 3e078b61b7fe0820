package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.verification.Counterexample;
import org.taucheck.verification.Verdict;

/** Holds {@code solving} against evolutions that are written out by hand. */
class GeneralSolutionsTest {
    private static void assertHoldsUnlike(String definitions, String right, String wrong) {
        assertThat(Tau.verdict(definitions + "; claim c: " + right).outcome())
                .as("%s; %s", definitions, right)
                .isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(Tau.verdict(definitions + "; claim c: " + wrong).outcome())
                .as("%s; %s", definitions, wrong)
                .isEqualTo(Verdict.Outcome.FAILS);
    }

    /** Returns a polynomial of degree 1 in each of three values, with seeded coefficients. */
    private static String multiAffine(Random random) {
        return Stream.of("1", "x", "y", "z", "x*y", "x*z", "y*z", "x*y*z")
                .map(monomial -> (1 + random.nextInt(50)) + "*" + monomial)
                .collect(Collectors.joining(" + "));
    }

    /** The solver picks its own corner, whichever the evolution by hand runs towards. */
    @Test
    void aRandomQuadEquationEvolvesFromASideCorner() {
        aRandomQuadEquationEvolvesFromEachCorner(1, -1);
    }

    @Tag("sweep")
    @ParameterizedTest
    @CsvSource({"1, 1", "-1, 1", "-1, -1"})
    void aRandomQuadEquationEvolvesFromEachCorner(int across, int up) {
        Random random = new Random(10L * across + up);
        String definitions = """
                i = %d; j = %d; random p(n)
                next(x, y, z, n, m) = (%s + p(n))/(%s + m*x)
                equation e(u) at n, m: u(n+i, m+j) = next(u(n, m), u(n+i, m), u(n, m+j), n, m)
                random u(n, m) solving e(u)
                v(n, m) = u(n, m) if n == -7 or m == 40
                v(n, m) = next(v(n-i, m-j), v(n, m-j), v(n-i, m), n-i, m-j)""".formatted(across, up, multiAffine(random), multiAffine(random));
        assertHoldsUnlike(
                definitions,
                "u(n*i - 7, m*j + 40) = v(n*i - 7, m*j + 40) for n in 1..3, m in 1..3",
                "u(2*i - 7, 2*j + 40) = v(2*i - 7, j + 40)");
    }

    @Test
    void aRecurrenceEvolvesForwardsAndBackwards() {
        assertHoldsUnlike("""
                param a; equation e(u) at n: u(n+1)*u(n-1) = a*u(n) + n^2 + 1; random u(n) solving e(u)
                v(n) = u(n) if n in 0..1
                v(n) = (a*v(n-1) + (n-1)^2 + 1)/v(n-2) if n > 1
                v(n) = (a*v(n+1) + (n+1)^2 + 1)/v(n+2)""", "u(n) = v(n) for n in -8..8", "u(n) = v(n+5) for n in -8..8");
    }

    @Test
    void aCoupledSystemEvolves() {
        assertHoldsUnlike("""
                equation e(x, y) at n: x(n+1)*x(n) = y(n) + 2; equation e(x, y) at n: y(n+1) + y(n) = 3/x(n+1)
                random x(n), y(n) solving e(x, y)
                X(0) = x(0); X(n) = (Y(n-1) + 2)/X(n-1); Y(0) = y(0); Y(n) = 3/X(n) - Y(n-1)""", "matrix([x(n), y(n)]) = matrix([X(n), Y(n)]) for n in 1..5", "y(4) = Y(3)");
    }

    @Test
    void aDifferentialDifferenceEquationHasTheDerivativesOfItsFlow() {
        assertHoldsUnlike("""
                variable t; equation e(u) at n: diff(u(n), t) = u(n)*(u(n+1) - u(n-1)); random u(n) of t solving e(u)
                d(0, n) = u(n)
                d(k, n) = sum(binomial(k-1, j)*d(j, n)*(d(k-1-j, n+1) - d(k-1-j, n-1)) for j in 0..k-1)""", "diff(u(n), t^k) = d(k, n) for k in 1..4, n in [-100, 3]", "diff(u(0), t^3) = d(3, 1)");
    }

    @Test
    void aCounterexampleSolvesTheEquationByHand() {
        Counterexample found = Tau.verdict(
                        "equation e(u) at n: u(n+1)*u(n-1) = u(n) + 2; random u(n) solving e(u); claim c: u(5) = u(0)")
                .counterexample()
                .orElseThrow();
        BigFraction before = WiderCounterexamplesTest.fraction(found.values().get("u(0)"));
        BigFraction now = WiderCounterexamplesTest.fraction(found.values().get("u(1)"));
        for (int n = 1; n < 5; n++) {
            BigFraction next = now.add(2).divide(before);
            before = now;
            now = next;
        }
        assertThat(WiderCounterexamplesTest.fraction(found.terms().get(0).value()))
                .isEqualTo(now)
                .isNotEqualTo(WiderCounterexamplesTest.fraction(found.values().get("u(0)")));
    }

    /** The first column has the lines of an equation e, which the second declares to be solved. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (u) at n: u(n+1) = u(n) + u(n-1)                   | random u(n) | u(40)^2 - u(41)*u(39)     = u(0)^2 - u(1)*u(-1) | u(41)^2 - u(42)*u(40) = u(0)^2 - u(1)*u(-1)
            (u) at n: u(n+1) = u(n) + 1                        | random u(n) | exp(u(10^15 + 3)) = exp(3)*exp(u(10^15)) | exp(u(3)) = exp(2)*exp(u(0))
            (u) at n: u(n+7) = u(n) & u(n+11) = u(n)           | random u(n) | u(1) = u(0) | u(1) = 0
            (u) at n: u(n+1)*u(n-1) = u(n) + 1 & u(n+5) = u(n) | random u(n) | u(10) = u(0) | u(1) = u(0)
            (u) at n: u(n+1)^2 = u(n)^2                        | random u(n) | u(5)^2 = u(0)^2 | u(2) = u(0)
            (u) at n: (u(n+1)^2 - u(n)^2)/(u(n+1) - u(n)) = 1  | random u(n) | u(1) + u(0) = 1 | u(1) = u(0)
            (u) at n: u(n+1) = sqrt(k)*u(n) + exp(k)           | random u(n) | u(2) = k*u(0) + exp(k)*(1 + sqrt(k)) | u(2) = k*u(0) + exp(k)*(1 - sqrt(k))
            (u) at n: (n+1)*u(n+1) = (2*n+1)*k*u(n) - n*u(n-1) | random u(n) | 2*u(2) = (3*k^2 - 1)*u(0) | 2*u(2) = (3*k^2 + 1)*u(0)
            (u) at n: n*u(n+1) = u(n)                          | random u(n) | u(-2) = 0 | u(2) = 0
            (u) at n: u(n+1) = u(n) + 1                        | random u(n) | 1/(u(1) - u(0) - 1 + x) = 1/x + O(x^2) | 1/(u(1) - u(0) + x) = 1/x + O(x^2)
            (u, v, w) at n: u(n) = v(n+1) & v(n) = w(n+1) & w(n) = k | random u(n), v(n), w(n) | u(0) = k | u(0) = 1
            (a, b, c, d): diff(a, t) = b & diff(b, t) = c & diff(c, t) = d & a = t^3 | param a, b, c, d of t | d = 6 | c = 6
            (f, g): diff(f, x)^2 = f & g = diff(f, x^2)        | param f, g of x | g = 1/2 | g = 1
            (f, g): diff(f, x) = g & diff(f, t) = 1            | param f, g of x, t | diff(g, t) = 0 | diff(g, x) = 0
            (u, c) at n: u(n+1) - u(n) = c                     | random u(n), c | u(7) - u(0) = 7*c | u(7) - u(0) = 6*c
            (u) at n: u(n+1) = diff(u(n), x)                   | random u(n) of x | diff(u(-2), x^5) = u(3) | u(3) = diff(u(0), x^2)
            (u) at n: diff(u(n), x) = u(n+1) & diff(u(n), t) = u(n+2) | random u(n) of x, t | diff(u(0), t^2) = diff(u(0), x^4) | diff(u(0), t^2) = diff(u(0), x^3)
            (f): diff(f, x)^2 = 4*f^3 - k*f - 1                | param f of x | diff(f, x^2) = 6*f^2 - k/2 | diff(f, x) = sqrt(4*f^3 - k*f - 1)
            (f): diff(f, x)^2 + diff(f, t)^2 = 1               | param f of x, t | diff(f, x^2)*diff(f, t^2) = diff(f, x, t)^2 | diff(f, x^2) = 0
            (f, g): diff(f, x) = g & diff(f, t) = g^2          | param f, g of x, t | diff(g, t) = 2*g*diff(g, x) | diff(g, t) = g*diff(g, x)
            (f, g): diff(g - f, x) = 2*k*sin((f + g)/2) & diff(g + f, t) = 2/k*sin((g - f)/2) | param f, g of x, t | diff(g, x, t) = sin(g) | diff(g, x, t) = sin(f)
            (f, u): diff(f, x^2) = (u - k)*f & diff(f, t) = (2*u + 4*k)*diff(f, x) - diff(u, x)*f | param f, u of x, t | diff(u, t) = 6*u*diff(u, x) - diff(u, x^3) | diff(u, t) = 6*u*diff(u, x) + diff(u, x^3)
            (f, g): diff(matrix([f], [g]), t) = matrix([0, k], [-k, 0])*matrix([f], [g]) | param f, g of t | diff(f^2 + g^2, t) = 0 | diff(f^2 - g^2, t) = 0
            (s, c): s^2 + c^2 = 1                              | param s, c | (s + c)^2 = 1 + 2*s*c | s = c
            """)
    void whatFollowsHoldsAndNothingElse(String lines, String unknowns, String right, String wrong) {
        String head = "; equation e" + lines.substring(0, lines.indexOf(':') + 1);
        assertHoldsUnlike(
                "variable x, t; param k; equation e" + lines.replace(" &", head) + "; " + unknowns + " solving e"
                        + lines.substring(0, lines.indexOf(')') + 1),
                right,
                wrong);
    }

    @Test
    void aStatementMayBuildOnAnother() {
        assertHoldsUnlike("""
                param k; random p(n), q(m)
                equation h1(u) at n, m: (u(n, m) - u(n+1, m+1))*(u(n+1, m) - u(n, m+1)) = p(n) - q(m)
                equation pair(u, v) at n, m: (u(n, m) - v(n+1, m))*(u(n+1, m) - v(n, m)) = p(n) - k
                equation pair(u, v) at n, m: (u(n, m) - v(n, m+1))*(u(n, m+1) - v(n, m)) = q(m) - k
                random u(n, m) solving h1(u); random v(n, m) solving pair(u, v)""", "h1(v) for n in -1..0, m in [2]", "pair(v, v) for n in [0], m in [0]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dkp", "miwa", "glv", "dckp"})
    void aBuiltInEquationIsSolvedWhereverItIsRead(String name) {
        String sites = " for n in -1..0, k in [50], l in [-3]";
        assertHoldsUnlike(
                "random f(n, k, l) solving " + name + "(f)",
                name + "(f(_ + 5, _, _))" + sites,
                name + "(f(_, _, _) + 1)" + sites);
    }
}
