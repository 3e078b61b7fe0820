package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/** Equations that factor, degenerate, or have unknowns without an axis or a variable. Each is worked out by hand. */
class SolutionCasesTest {
    /** The lines are those of an equation e; what follows a semicolon after the unknowns is further statements. */
    private static String file(String lines, String unknowns, String claim) {
        String head = "; equation e" + lines.substring(0, lines.indexOf(':') + 1);
        String solving = " solving e" + lines.substring(0, lines.indexOf(')') + 1);
        return "variable x, t; param k; random p(n); equation e" + lines.replace(" &", head) + "; "
                + unknowns.replaceFirst("(;.*)?$", solving + "$1") + "; claim c"
                + (claim.startsWith("up to") ? " " : ": ") + claim;
    }

    private static void assertHoldsUnlike(String lines, String unknowns, String right, String wrong) {
        assertThat(Tau.verdict(file(lines, unknowns, right)).outcome()).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(Tau.verdict(file(lines, unknowns, wrong)).outcome()).isEqualTo(Verdict.Outcome.FAILS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (a, b): a + b = 1 & a^2 + b^2 = 1         | param a, b | a*b = 0 | a = 1
            (a, b): a + b = 1 & a^2 + b^2 = 1         | param a, b | up to signs: sqrt(k^2) = k*(a - b) | up to signs: sqrt(k^2) = k*a
            (a, b): a + b = 1 & a^2 + b^2 = 5*k       | param a, b | 2*a*b = 1 - 5*k | a = b
            (a, b): a + b = 0 & a - b = 0             | param a, b | a + 1 = 1 | a = 1
            (a, b): a*b = 0                           | param a, b | a^2*b + 1 = 1 | b = 0
            (a, b, c, d): a*c = b & a*d = b           | param a, b, c, d | a*c = a*d | c = d
            (a, b, c): a*c = b & b = 0                | param a, b, c | a*c + 1 = 1 | c = 0
            (a, b, c): a*c = b                        | param a, b, c | c = b/a | c = b
            (a): a^3 - 6*a^2 + 11*a = 6               | param a | (a - 1)*(a - 2)*(a - 3) = 0 | (a - 1)*(a - 2) = 0
            (a, b) at n: a(n) + b(n) = 1 & a(n)^2 + b(n)^2 = 1 | random a(n), b(n) | a(3)^2 = a(3) | a(0) = a(1)
            (u) at n: u(n+1)*u(n-1) = 0               | random u(n) | u(0)*u(2) + 1 = 1 | u(0)*u(40) = 0
            (u) at n: u(n+1)*u(n) = k*u(n)^2          | random u(n) | u(0)*u(2) = k^2*u(0)^2 | u(1) = k*u(0)
            (u) at n: (u(n+1)*u(n) - k*u(n)^2)/u(n) = 0 | random u(n) | u(1) = k*u(0) | u(1) = u(0)
            (u) at n: (u(n+1) - u(n))*(u(n+1) - 1) = 0 | random u(n) | (u(5) - u(0))*(u(5) - 1) = 0 | u(5) = u(0)
            (u) at n: u(n+1)*u(n-1) = n*u(n)^2        | random u(n) | u(5)*u(-5) + 1 = 1 | u(5) = 0
            (u, v, w) at n: u(n+1)*v(n) = w(n) & w(n) = v(n) | random u(n), v(n), w(n) | v(0)*u(1) = v(0) | u(1) = 1
            (u) at n: u(n+1)*u(n-1) = u(n) + 1 & u(n+6) = u(n) | random u(n) | u(1) = u(0) | u(0) = 1
            (u) at n: u(n+1)*(u(n)^(10^9) + 1) = u(n) + 2 | random u(n) | u(1)*(u(0)^(10^9) + 1) = u(0) + 2 | u(1) = u(0)
            (f): (diff(f, x) - f)^2 = 0               | param f of x | diff(f, x^3) = f | diff(f, x^3) = 0
            (f): diff(f, x)^2 = f*diff(f, x)          | param f of x | diff(f, x^3) = diff(f, x) | diff(f, x^3) = f
            (f, g): f*g = 0                           | param f, g of x | diff(f, x)*diff(g, x^2) + 1 = 1 | diff(g, x) = 0
            """)
    void everyFactorIsACase(String lines, String unknowns, String right, String wrong) {
        assertHoldsUnlike(lines, unknowns, right, wrong);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (X, T): X*diff(T, t) = diff(X, x^2)*T     | param X of x, T of t | diff(T, t^2)*T = diff(T, t)^2 | diff(T, t) = T
            (X, T): diff(T, t)/T = diff(X, x^2)/X     | param X of x, T of t | diff(X, x^3)*X = diff(X, x^2)*diff(X, x) | diff(X, x^2) = X
            (X, T): X + T = x + t^2                   | param X of x, T of t | diff(X, x) = 1 | X = x
            (a, b, c) at n: a*n^2 + b*n + c = n^2 + 1 | param a, b, c | a = 1 | b = 1
            (d) at n: d*n*(n - 1) = 0                 | param d | d + 1 = 1 | d = 1
            (a, b) at n, m: a*n*m*(m - 1) + b = 2     | param a, b | a + b = 2 | a = 2
            (a, b): a*x + b = 2*x + 1                 | param a, b | a = 2 | a = 1
            (a, b): a*sin(x) + b*cos(x) = sin(x + k)  | param a, b | a = cos(k) | a = sin(k)
            (c, f): diff(f, x) = c*x                  | param c, f of x | diff(f, x) = c*x | c = 0
            (u, c) at n: u(n+1) = u(n) + c & u(n+2) = u(n) | random u(n), c | c + 1 = 1 | c = 1
            (u, c) at n: n*u(n+1) = c                 | random u(n), c | c + 1 = 1 | u(1) = 0
            (u) at n: u(n+1) = 2*u(n)                 | random u(n); flow s: u(n) = u(n+1) | diff(u(0), s) = 2*u(0) | u(0) = 0
            """)
    void aLineHoldsAlongWhatItsUnknownsLack(String lines, String unknowns, String right, String wrong) {
        assertHoldsUnlike(lines, unknowns, right, wrong);
    }

    @Tag("sweep")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (u) at n: u(n+1) = (1 + sqrt(-1)^n)*u(n)  | random u(n) | u(3) + 1 = 1 | u(3) = 1
            (u) at n: u(n+1) = (n^2 - 10000)*u(n)     | random u(n) | u(3) + 1 = 1 | u(-101) = 0
            (u) at n: (3*n - 2100)*u(n+1) = u(n)      | random u(n) | u(3) + 1 = 1 | u(701) = 0
            (u) at n: u(n+1) = (n - 10^9)*u(n)        | random u(n) | u(10^9 + 5) + 1 = 1 | u(3) = 0
            (u) at n: u(n+1) = (2^n - 1/2^100)*u(n)   | random u(n) | u(3) + 1 = 1 | u(-100) = 0
            (u) at n: u(n+1) = (2*n + 170 + 30*(-1)^n)*u(n) | random u(n) | u(3) + 1 = 1 | u(-100) = 0
            (u) at n, m: (u(n, m) - u(n+1, m+1))*(u(n+1, m) - u(n, m+1)) = n - m | random u(n, m) | (u(0, 0) - u(1, 1))*(u(1, 0) - u(0, 1)) = 0 | u(1, 1) = u(0, 0)
            (u) at n: u(n+1) = c(n)*u(n)              | random u(n); c(-200) = 0; c(n) = 1 | u(3) + 1 = 1 | u(-200) = 0
            (u) at n: u(n+1) = (p(n) - p(-3))*u(n)    | random u(n) | u(3) + 1 = 1 | u(-3) = 0
            (u) at n, m: u(n+1, m) = (n + 50)*u(n, m) | random u(n, m) | u(3, 3) + 1 = 1 | u(-60, 0) = 0
            (u, v) at n: u(n+1) = u(n) + n*v(n) & v(n+1) = u(n) + 5*v(n) | random u(n), v(n) | 7*v(7) = 6*u(7) | u(5) = v(5)
            (u) at n: u(n+1) = (p(n+5) - p(20000))*u(n) | random u(n) | u(19997) + 1 = 1 | u(19995) = 0
            (u) at n, m: u(n+1, m+1) = (n - 15)*u(n, m) | random u(n, m) | u(20, 0) + 1 = 1 | u(15, 0) = 0
            (u) at n, m: u(n+1, m+1) = (p(n) - p(m+40))*u(n, m) | random u(n, m) | u(43, 3) + 1 = 1 | u(43, 4) = 0
            (u) at n: u(n+1) = (n - 2)*diff(u(n), x) | random u(n) of x | u(6) + 1 = 1 | u(2) = 0
            (u) at n, m: (n - 5)*u(n+1, m-1) = u(n, m) | random u(n, m) | u(-9, 0) + 1 = 1 | u(6, 0) = 0
            (u, v) at n: u(n+1) = u(n) + p(n)*v(n) & v(n+1) = u(n) + p(80)*v(n) | random u(n), v(n) | u(81) = v(81) | u(80) = v(80)
            """)
    void aSingularSiteIsFoundWhereverItIs(String lines, String unknowns, String right, String wrong) {
        assertHoldsUnlike(lines, unknowns, right, wrong);
    }

    /** Each wrong claim but the first would hold if the unknowns were constant, since only zero or fixed points are. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (y): y^2 = x^3 + 1                        | param y | y^4 = (x^3 + 1)^2 | y^2 = x^3
            (u) at n: u(n+1) = 2*x*u(n) - u(n-1)      | random u(n) | u(2)*u(0) - u(1)^2 = u(3)*u(1) - u(2)^2 | u(2) = u(0)
            (u) at n: u(n+1) - u(n) = t*u(n)*(1 - u(n)) | random u(n) | u(1) = u(0)*(1 + t - t*u(0)) | u(1) = u(0)
            (u, c) at n: u(n+1) - u(n) = t*c          | random u(n), c | u(2) = u(0) + 2*t*c | u(1) = u(0)
            (u, v) at n: u(n+1) = u(n) + t*v(n)       | random u(n), v(n) | u(2) = u(0) + t*(v(0) + v(1)) | u(1) = u(0)
            (f): diff(f, x) = t*f                     | param f of x | diff(f, x^2) = t^2*f | f + 1 = 1
            (f): diff(f, x^2) + U*f = k*f             | param f of x; param U of x, t | diff(f, x^2) = (k - U)*f | diff(f, x^2) = k*f
            (f): diff(f, x^2) = U*f | param f of x; equation g(U): diff(U, t) = U^2; param U of x, t solving g(U) | diff(U, t)*f = U*diff(f, x^2) | f + 1 = 1
            (u) at n: u(n+1) + p(n)*u(n-1) = k*u(n)   | random u(n); flow t: p(n) = p(n)*(p(n+1) - p(n-1)) | u(2) + p(1)*u(0) = k*u(1) | u(0) + 1 = 1
            """)
    void unknownsFollowATimeThatNoneOfThemIsDeclaredWith(String lines, String unknowns, String right, String wrong) {
        assertHoldsUnlike(lines, unknowns, right, wrong);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (u) at n: u(n+1) = (x - n)*u(n)   | random u(n) of x | u(5) | u(2)
            (u) at n: u(n+1) = (x^7 + n)*u(n) | random u(n)      | u(5) | u(-128)
            (u) at n: u(n+1) = u(n) + (x - 2)*u(n-1) | random u(n) of x | u(1) - u(0) | diff(u(1) - u(0), x)
            """)
    void aVariableThatIsSetMayMakeASiteSingular(String lines, String unknowns, String zero, String other) {
        assertThat(Stream.of(zero, other))
                .extracting(value -> Verifier.seeded(3)
                        .check(Tau.file(file(lines, unknowns, value + " + 1 = 1"))
                                .with("x", 2)
                                .claim("c"))
                        .outcome())
                .containsExactly(Verdict.Outcome.HOLDS, Verdict.Outcome.FAILS);
    }

    @Test
    void theReportSaysHowAnUnknownIsRead() {
        assertThat(Tau.verdict(file("(a, b): a*x + b = 2*x + 1", "param a, b", "a = 2"))
                        .toString())
                .contains("a is constant in x");
        assertThat(Tau.verdict(file("(c): c = x", "param c", "c = x")).toString())
                .contains("c may change with x");
    }

    /** Each divisor is zero on every solution, which the least window does not show. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (u) at n: u(n+1) = (n - 2)*u(n)           | random u(n) | u(3)
            (X, T): X*diff(T, t) = diff(X, x^2)*T     | param X of x, T of t | diff(T, t^2)*T - diff(T, t)^2
            (r, s) at n: r(n+1) = r(n) + s(n) & s(n+1) = r(n) + s(n) | random r(n), s(n) | r(0) - s(0)
            """)
    void aDivisorIsTestedOnTheWideWindow(String lines, String unknowns, String zero) {
        String more = unknowns + "; variable h; W = " + zero;
        assertHoldsUnlike(lines, more, "h/(W + h) = 1 + O(h)", "h/(W + h) + 1 = 1 + O(h)");
        assertThat(Tau.verdict(file(lines, more, "W/W = 1")).outcome()).isEqualTo(Verdict.Outcome.UNDEFINED);
        assertThat(Tau.verdict(file(lines, more, "(W + 1)/(W + 1) = 1")).outcome())
                .isEqualTo(Verdict.Outcome.HOLDS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"param z solving two(z); %s", "%s; param z solving two(z)"})
    void everyCaseOfOneSystemMeetsTheWideWindowOfAnother(String declarations) {
        String file = "equation two(z): z^2 = z; equation e(u) at n: u(n+1) = (n - 2)*u(n); "
                + declarations.formatted("random u(n) solving e(u)") + "; claim c: ";
        assertThat(Stream.of("z + u(3) = z^2", "u(3) + z = z^2", "z + u(3) + 1 = 1", "u(3) + z = 1"))
                .extracting(claim -> Tau.verdict(file + claim).outcome())
                .containsExactly(
                        Verdict.Outcome.HOLDS, Verdict.Outcome.HOLDS, Verdict.Outcome.FAILS, Verdict.Outcome.FAILS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            (c) at n: c = p(n)                    | param c | c = p(0) | no generic solution of e
            (X, T): X*diff(T, t) = diff(X, x^2)*T | param X of x, T of t | diff(X, x^3)*X = diff(X, x^2)*diff(X, x) | false only where T is zero
            (u) at n: u(n+1) = 2*u(n)             | random u(n); flow s: u(n) = u(n)^2 | u(0) = 0 | the flow along s does not preserve e
            (u) at n: u(n+1) = (n + 10^9)*u(n)    | random u(n) | u(3) = 0 | degenerates at the site [-1000000000]
            (u) at n: u(n+1)*u(n) = n             | random u(n) | u(5) = 0 | no generic solution of e
            (a, b): a*b = 0                       | param a, b | b/a = 0 | zero on the solutions with a = 0
            (a, b): a + b = 1 & a^2 + b^2 = 1     | param a, b | 1 + x/(a + x) = 1 + O(x) | zero on the solutions with a = 0
            (u) at n: u(n)^2 = u(n)               | random u(n) | u(0)^2 + u(12)^2 = u(0) + u(12) | more than 1024 cases
            (u, v) at n: u(n+1) - u(n) = t*(v(n) - u(n)) | random u(n), v(n) | u(1) = u(0) | declare it with 'of t'
            (f, g): diff(f, x) + t*g = t*x        | param f, g of x | g = x | declare it with 'of x, t'
            (a, b): b - a = t*a*(1 - a)           | param a, b | b = a | but not if they are constant
            (a, b): a*x + b = 0                   | param a, b | a = 0 | but not if they are constant
            (a, b) at n: a(n)*x + b(n) = 2        | random a(n), b(n) | b(0) = 2 | but not if they are constant
            (u, v) at n: diff(u(n), t) = 1 & v(n+1) = (k + t)*v(n) | random u(n) of t, v(n) | v(0) = 0 | in which v is not zero
            (y): y^2 = x^3 + 1 | param y; equation g(f): diff(f, x) = y*f; param f of x solving g(f) | diff(f, x^2) = y^2*f | Declare it with 'of x'
            (d): (sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2))*d = 0 | param d | d + 1 = 1 | cannot be told whether a coefficient
            (d): (arctan(k) + arctan(-k))*d = 0   | param d | d + 1 = 1 | cannot be told whether a coefficient
            (d): (sqrt(k^2) - k)*d = 0            | param d | d + 1 = 1 | cannot be told whether a coefficient
            (a): a*(a - sqrt(exp(1))) = 0 & a*(a - exp(1/2)) = 0 | param a | a + 1 = 1 | cannot be told whether a coefficient
            (u) at n: u(n+1) = (sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2))*u(n) | random u(n) | u(0) + 1 = 1 | the sign of this root
            (u) at n: u(n+1) = (sqrt(3 + 2*sqrt(2)) - n - sqrt(2))*u(n) | random u(n) | u(4) + 1 = 1 | the sign of this root
            (u) at n: u(n+1) = (n - 2)*u(n) | random u(n); equation g(z) at n: u(n)*z(n) = u(n); random z(n) solving g(z) | z(4) = 1 | u(4), which 'solving' takes as non-zero
            (c): c = k | param c; equation two(z): z^2 = z; param z solving two(z) | c + x/(z + x) = k + O(x) | zero on the solutions with z = 0
            (u) at n: u(n+1)*u(n-1) = n*u(n)^2    | random u(n) | u(5)/u(5) = 1 | zero on the solutions with
            """)
    void whatCannotBeSettledIsRefusedWithItsPlace(String lines, String unknowns, String claim, String cause) {
        assertThat(Tau.error(file(lines, unknowns, claim))).startsWith("t.tau:").contains(cause);
    }

    @Tag("sweep")
    @Test
    void aHugeWindowIsRefused() {
        whatCannotBeSettledIsRefusedWithItsPlace(
                "(u) at n, m: u(n+1, m+1) = u(n+1, m)*u(n, m+1) + u(n, m)",
                "random u(n, m)",
                "u(300, 300) = u(0, 0)",
                "bring them closer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (u) at n: u(n+1) = 2*u(n)                       | random u(n) | u(1) = 2*u(0) | ''
            (u) at n: u(n+1)*u(n-1) = u(n) + 1              | random u(n) | u(5) = u(0) | u(n-1)
            (u) at n: (n - k)*u(n+1)*u(n-1) = u(n) + p(n)   | random u(n) | (1 - k)*u(2)*u(0) = u(1) + p(1) | u(n-1) & n - k
            (u) at n: n*u(n+1) + k*u(n) = u(n-1)            | random u(n) | k*u(0) + u(1) = u(-1) + u(1) | k
            (f): diff(f, x)^2 = 4*f^3 - k*f - 1             | param f of x | diff(f, x^2) = 6*f^2 - k/2 | diff(f, x)
            (a, b): a + b = 1 & a^2 + b^2 = 1               | param a, b | a*b = 0 | ''
            """)
    void theConditionsAreListed(String lines, String unknowns, String claim, String conditions) {
        Verdict verdict = Tau.verdict(file(lines, unknowns, claim));
        assertThat(verdict.outcome()).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(String.join(" & ", verdict.conditions())).isEqualTo(conditions);
    }
}
