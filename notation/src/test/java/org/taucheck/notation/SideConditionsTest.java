package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.lattice.InputException;
import org.taucheck.verification.Verifier;

/** Each step that simplifies keeps what it has assumed. A row that holds or is undefined has a neighbour that differs. */
class SideConditionsTest {
    private static final String DATA = "variable x, y, z, h; param a, b, k; param f of x; random p(i);"
            + " g = diff(y + 1/x, y); over(u) = subs(u, x, 0); pfaffian P; P(i, j) = 0*(1/x) + i - j;"
            + " equation airy(w): diff(w, x^2) = x*w; param w of x solving airy(w);"
            + " equation two(r, s): r + s = a; equation two(r, s): r^2 + s^2 = a^2; param r, s solving two(r, s);"
            + " equation euler(v): x*diff(v, x) = v; param v of x solving euler(v);";

    private static String result(String claim, String setting) {
        try {
            TauFile file = Tau.file(DATA + " claim c: " + claim);
            if (setting != null) {
                file = file.with(setting.substring(0, 1), Long.parseLong(setting.substring(2)));
            }
            return Verifier.seeded(3)
                    .checkAll(file.claims())
                    .get(0)
                    .outcome()
                    .name()
                    .toLowerCase(Locale.ROOT);
        } catch (InputException e) {
            assertThat(e.diagnostic()).as(e.getMessage()).isPresent();
            return "refused: " + e.getMessage();
        }
    }

    private static void assertGives(String claim, String setting, String expected) {
        if (expected.startsWith("refused: ")) {
            assertThat(result(claim, setting)).startsWith("refused: ").contains(expected.substring(9));
        } else {
            assertThat(result(claim, setting)).isEqualTo(expected);
        }
        if (expected.equals("holds")) {
            assertThat(result((claim.contains("O(x^-") ? "1/x^9 + " : "1/h^9 + ") + claim, setting))
                    .as("the wrong twin")
                    .isEqualTo("fails");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            subs(diff(y + 1/x, y), x, 0) = 1                              | undefined
            subs(diff(y + 1/x, y), x, 2) = 1                              | holds
            subs(0*(1/x), x, 0) + 1 = 1                                   | undefined
            subs((1/x)^0, x, 0) = 1                                       | undefined
            g + subs(g, x, 0) = 2                                         | undefined
            g + subs(g, x, 1) = 2                                         | holds
            diff(y + 1/x, y) + subs(a, x, 0) = 1 + a                      | holds
            over(g) + over(g) = 2                                         | undefined
            P(0..3) + subs(P(0..3), x, 0) = 2*P(0..3)                     | undefined
            subs(trace(matrix([1, 1/x], [0, 1])), x, 0) = 2               | undefined
            subs(subs(diff(y + 1/(x - a), y), x, b), a, b) = 1            | undefined
            subs(subs(diff(y + 1/(x - a), y), x, b), a, 2*b) = 1          | holds
            subs(diff(y + 1/f, y), x, 1) = 1                              | holds
            subs(diff(y + 1/(x*f), y), x, 0) = 1                          | undefined
            subs(diff(y + log(x), y), x, 0) = 1                           | undefined
            subs(diff(y + log(x), y), x, 3) = 1                           | holds
            diff(x + sqrt(hirota(f, f, x)), x) = 1                        | holds
            subs(diff(y + sqrt(x), y), x, 0) = 1                          | holds
            subs(diff(y + arctan(x), y), x, sqrt(-1)) = 1                 | undefined
            subs(coeff(h/(a + h), h, 0), a, 0) + 1 = 1                    | undefined
            subs(coeff(h/(a + h), h, 0), a, 1) + 1 = 1                    | holds
            subs(coeff(h/sin(h), h, 0), h, 0) = 1                         | holds
            subs(coeff(sqrt(a^2*h^2 + h^4), h, 2), a, 0) + 1 = 1          | undefined
            subs(coeff(coeff(h*y/(a + h + y), h, 0), y, 0), a, 0) + 1 = 1 | undefined
            coeff(diff(y + 1/log(h), y), h, 0) = 1                        | holds
            coeff(diff(y + 1/(sqrt(h) - sqrt(h)), y), h, 0) = 1           | undefined
            (sqrt(2)^2 - 2)*(1/(a - a)) + 1 = 1                           | undefined
            (sqrt(2)^2 - 2)*(1/(a - b)) + 1 = 1                           | holds
            diff(x + 1/(sqrt(a^2) - a), x) = 1                            | undefined
            diff(x + 1/(log(a) - log(a)), x) = 1                          | undefined
            diff(x + 1/(log(a) - log(b)), x) = 1                          | holds
            diff(x + 1/(log(a*b) - log(a) - log(b)), x) = 1               | refused: product of powers of other bases
            diff(x + log(a*b) + log(a) + log(b) + 1/a^(1/3), x) = 1       | holds
            diff(x + log(exp(a) - exp(a)), x) = 1                         | undefined
            subs(subs(x^k, k, 2), x, 0) + 1 = 1                           | holds
            subs(subs(x^k, k, 1/2), x, 0) + 1 = 1                         | holds
            subs(subs(x^k, k, -1), x, 0) + 1 = 1                          | undefined
            subs(subs(diff(x^k, x), k, 2), x, 0) + 1 = 1                  | refused: Give the exponent its value first
            subs(diff(subs(x^k, k, 2), x), x, 0) + 1 = 1                  | holds
            subs(0*x^k, x, 0) + 1 = 1                                     | undefined
            subs((a*b)^k - a^k*b^k, k, 3) + 1 = 1                         | holds
            subs(f, x, 0) = coeff(f, x, 0)                                | holds
            subs(diff(f^2, x), x, 0) = 2*coeff(f, x, 0)*coeff(f, x, 1)    | holds
            subs(f, x, 0) = f                                             | fails
            """)
    void aDivisorThatDropsOutStillCounts(String claim, String expected) {
        assertGives(claim, null, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            diff(subs(a*x^2, a, 3), x) = 12                  | x=2 | holds
            diff(coeff(exp(x*y), y, 2), x) = 2               | x=2 | holds
            subs(x^2, x, 3) + x = 11                         | x=2 | holds
            subs(y^2, y, x) = 4                              | x=2 | holds
            coeff(exp(x), x, 2) = 1/x                        | x=2 | holds
            over(1/(x - 2)) = -1/2                           | x=2 | undefined
            subs(1/(x - 2), x, 0) = -1/2                     | x=2 | holds
            x/x + 1 = 2 + O(x)                               | x=0 | holds
            1 = 1 + x/r                                      | x=0 | refused: divides by something that is zero
            x*r + s + 1 = 1                                  | x=0 | fails
            x*s + r + 1 = 1                                  | x=0 | fails
            x*s + r*s + 1 = 1                                | x=0 | holds
            sin(x)/x = 1 + O(x^2)                            | x=0 | holds
            coeff(h/(h + x), h, 0) + 1 = 1                   | x=0 | undefined
            h/(h + x) + 1 = 1 + O(h)                         | x=0 | undefined
            h/(h + x) + 1 = 1 + O(h)                         | x=1 | holds
            diff(exp(y) + 1/x, y) = exp(y)                   | x=0 | undefined
            diff(sqrt(x^2), x) + 1 = 1                       | x=0 | undefined
            diff(y*sqrt(x), y) + 1 = 1                       | x=0 | holds
            subs(a^x, a, 0) + 1 = 1                          | x=2 | holds
            sqrt(x^2) = 3                                    | x=-3 | holds
            f = subs(f, x, 0)                                | x=0 | holds
            f = subs(f, x, 0)                                | x=1 | fails
            diff(w, x^3) = w + diff(w, x)                    | x=1 | holds
            diff(w, x^3) = diff(w, x)                        | x=1 | fails
            diff(w, x^3) = w                                 | x=0 | holds
            v + 1 = 1                                        | x=0 | refused: is zero at x = 0
            diff(v, x) = v/2                                 | x=2 | holds
            diff(v, x^2) + 1 = 1                             | x=2 | holds
            x*diff(v, x) + 1 = v + 1                         | x=0 | refused: is zero at x = 0
            """)
    void aSettingActsLast(String claim, String setting, String expected) {
        assertGives(claim, setting, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x/(x + y) + 1 = 1 + O(x) + O(y)                                   | refused: curve through the origin
            x/(x + y) = 1 + O(y) + O(x)                                       | refused: curve through the origin
            x/(exp(x) - exp(y)) + 1 = 1 + O(x) + O(y)                         | refused: curve through the origin
            x*y/(x + y + z^2) + 1 = 1 + O(x) + O(y) + O(z)                    | refused: curve through the origin
            sqrt(x^2 + y^2) = y + O(x) + O(y^3)                               | refused: curve through the origin
            exp(x*y/(x + y)) = 1 + O(x) + O(y)                                | refused: curve through the origin
            x/(exp(x) - 1 + sqrt(a^2) - a) = 1 + O(x)                         | refused: starts at different orders
            sin(x + y)/sin(x - y)*sin(x - y) = x + y + O(x^3) + O(y^2)        | fails
            sin(x + y)/sin(x - y)*sin(x - y) = x + y + O(x^2) + O(y^2)        | holds
            (exp(2*x) - exp(2*y))/(exp(x) - exp(y)) = 2 + O(x) + O(y)         | holds
            sin(x^2 - y^2)/(x^2 - y^2) = 1 + O(x^2) + O(y^3)                  | holds
            x*(x - y)/(x^2 - y^2) + 1 = 1 + O(x) + O(y)                       | refused: curve through the origin
            y^2/(1 - cos(x - y)) = 2 + O(x) + O(y)                            | refused: curve through the origin
            exp(x/y) = 1 + O(x) + O(y)                                        | refused: no Laurent series
            1/(1 - x - y) = 1 + x + y + 2*x*y + O(x^2) + O(y^2)               | holds
            x/(y + x*y) = x/y + O(x^2) + O(y^2)                               | holds
            1/(1 + x/y) = 1 + O(x) + O(y)                                     | refused: curve through the origin
            (exp(x) - exp(y))/(x - y) = 1 + (x + y)/2 + x*y/3 + O(x^2) + O(y^2) | fails
            (exp(x) - exp(y))/(x - y) = 1 + (x + y)/2 + x*y/6 + O(x^2) + O(y^2) | holds
            x/(x + y) + y/(x + y) = 1 + O(x) + O(y)                           | holds
            log(1 + x + y) = x + y - x*y + O(x^2) + O(y^2)                    | holds
            coeff(coeff(x/(x + y), x, 0), y, 0) + 1 = 1                       | holds
            x^5 = 7 + O(x^-2)                                                 | vacuous
            1/x = 7 + O(x^-2)                                                 | vacuous
            (1 - 1)/x^3 + (a - a)/x^2 = O(x^-2)                               | vacuous
            1/x^2 = 7 + O(x^-2)                                               | holds
            1/sin(x)^3 = 1/x^3 + O(x^-1)                                      | holds
            1/sin(x)^3 = 1/x^3 + O(x^0)                                       | fails
            x^5 = 7 + O(1/x^2)                                                | fails
            x/(x - a) = 1 + a/x + O(1/x^2)                                    | holds
            x/(x - a) = 1 + a/x + O(1/x^3)                                    | fails
            sqrt(x^2 + 1) = x + 1/(2*x) + O((1/x)^3)                          | holds
            (1 + 1/x)^x = exp(1)*(1 - 1/(2*x)) + O(1/x^2)                     | holds
            1/(1 - h/x) = 1 + O(1/x) + O(h)                                   | holds
            1/(1 - h*x) = 1 + O(1/x) + O(h)                                   | refused: curve through the origin
            exp(-x) + 1 = 1 + O(1/x)                                          | refused: no Laurent series
            f = 1 + O(1/x)                                                    | refused: arbitrary function of x
            x = 1 + O(1/x) + O(x)                                             | refused: both small and large
            exp(h)*exp(-h) = 1 + O(h^100000)                                  | refused: Limits.withLoopSteps
            coeff(exp(h)*exp(-h), h, 100000) + 1 = 1                          | refused: Limits.withLoopSteps
            (1 + h)^2 = 1 + 2*h + h^2 + O(h^3000)                             | holds
            """)
    void aSeriesHasOneMeaning(String claim, String expected) {
        assertGives(claim, null, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            h/(arctan(a) + arctan(-a) + h) + 1 = 1 + O(h)                     | refused: relations between arctangents
            h/(arctan(a) + arctan(b) + h) + 1 = 1 + O(h)                      | holds
            (arctan(tan(a)) - a)/(arctan(tan(a)) - a) = 1                     | refused: relations between arctangents
            diff(x + 1/(arctan(1/2) + arctan(1/3) - arctan(1)), x) = 1        | refused: relations between arctangents
            sqrt(arctan(a) + arctan(-a)) + 1 = 1                              | refused: relations between arctangents
            diff(1/arctan(exp(x)), x)*arctan(exp(x))^2 = -1/(2*cosh(x))       | holds
            diff(arctan(arctan(x)), x)*(1 + arctan(x)^2) = 1/(1 + x^2)        | holds
            sqrt(exp(1)) = exp(1/2)                                           | refused: sign of this root
            sqrt(exp(x)*exp(1 - x)) = exp(1/2)                                | refused: sign of this root
            sqrt(log(2)^2) = log(2)                                           | refused: sign of this root
            sqrt(1 - cos(1)^2) = sin(1)                                       | refused: sign of this root
            sqrt(x + sqrt(3 + 2*sqrt(2))) = sqrt(x + 1 + sqrt(2))             | refused: sign of this root
            1/(sqrt(3 + 2*sqrt(2)) + 1 + sqrt(2)) = (sqrt(2) - 1)/2           | refused: sign of this root
            diff(x + 1/(sqrt(exp(2)) + exp(1)), x) = 1                        | refused: sign of this root
            (x + sqrt(exp(2)))^k = (x + exp(1))^k                             | refused: sign of this root
            (sqrt(a^2)/a)^k = 1                                               | refused: constant for some signs
            sqrt(exp(1))^2 = exp(1)                                           | holds
            sqrt(exp(1)) = exp(1)                                             | fails
            sqrt(exp(x)) = exp(x/2)                                           | fails
            exp(log(a)) = a                                                   | holds
            log(6) = log(2) + log(3)                                          | holds
            diff(2^x, x) = 2^x*log(2)                                         | holds
            2^x + 2^(x/2) = exp(x*log(2)) + exp(x*log(2)/2)                   | holds
            log(a*b) = log(a) + log(b)                                        | refused: branch
            log(-1) = 0                                                       | refused: branch
            0*a = 0*b = 0                                                     | holds
            0*a = 0*b                                                         | vacuous
            0*a + 0*b = 0*k = 0*a + 0*b                                       | vacuous
            """)
    void nothingHiddenIsTakenAsKnown(String claim, String expected) {
        assertGives(claim, null, expected);
    }

    @Test
    void aBaseWithTheRootOfAConstantIsRefusedOnlyInAFailure() {
        assertThat(result("(h + sqrt(2 + sqrt(2)))^a = sqrt(2 + sqrt(2))^a + O(h)", null))
                .isEqualTo("holds");
        assertThat(result("(h + sqrt(2 + sqrt(2)))^a = 1 + O(h)", null)).startsWith("refused");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "coeff(h/(a^2 - 1 + h), h, 0) + a = 7",
                "exp(a) + 0*(1/(a^2 - 1)) = 7",
                "0*log(a^3 - a) + b = 7",
                "0*(1/(exp(a^2) - exp(1))) + b = 7"
            })
    void aCounterexampleLiesInTheDomain(String claim) {
        assertThat(Tau.verdict(DATA + " claim c: " + claim)
                        .counterexample()
                        .orElseThrow()
                        .values())
                .hasEntrySatisfying("a", value -> assertThat(value).isNotIn("1", "-1"));
    }
}
