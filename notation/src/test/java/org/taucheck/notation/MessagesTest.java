package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.lattice.LimitException;
import org.taucheck.verification.Verifier;

class MessagesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            claim c: 2(1 + 1) = 4                              | 1:11 | write 2*(...)
            param x, y; claim c: x y = 0                       | 2:12 | write x*y
            param x; claim c: x(1 + x) = 0                     | 2:10 | for a product write x*(...)
            claim c: 1 == 1                                    | 1:12 | a single '='
            f(n) = 1 = 1                                       | 1:10 | only a claim can chain '='
            claim 1 = 1                                        | 1:7  | claim NAME:
            clam c: 1 = 1                                      | 1:1  | did you mean 'claim'
            claim c: 1 = 2;- 1                                 | 2:1  | indent this one
            claim c: 1 = 2);claim d: 1 = 1                     | 1:15 | closes nothing
            claim c: [1) = 2                                   | 1:10 | not closed
            claim c: 1e-3 = 0                                  | 1:10 | 1*10^-3
            claim c: 1 = 1 for n in 0...3                      | 1:26 | two dots
            claim c: 1 = 1 for n in 0..3 if n = 1              | 1:35 | write ==
            claim c: 1 = 1 for n in 0..3 if 0 < n < 2          | 1:39 | do not chain
            claim c: 1 = 1 for n in 0..3 if n                  | 1:33 | expected a condition
            claim c: 1 = 1 for n in 3                          | 1:25 | a list is needed
            claim c: 1 = 1 for n in 0..1/0                     | 1:20 | sites cannot be listed
            claim c: 1 = 1 for n in 0..3 by 0                  | 1:25 | step of this range is 0
            claim c: 1 = 1 for n in 0..1, n in 0..1            | 1:31 | already a variable
            labels d; claim c: 1 = 1 for d in 0..1             | 2:20 | cannot hide a label
            claim c: n = 1                                     | 1:10 | for n in 0..3
            param lam; claim c: λ = 1                          | 2:10 | did you mean 'lam'
            param x; claim c: x² = 1                           | 2:11 | write a power as x^2
            param x; claim c: factorial(x) = 1                  | 2:10 | depends on generic data
            param x; claim c: abs(det(x for i in [1], j in [1])) = 1 | 2:14 | depends on generic data
            claim c: abs(1/2) = 1                              | 1:14 | 1/2 is not an integer
            param x; f(v) = 1 if v > 0; claim c: f(x) = 1      | 2:13 | depends on generic data
            param x, y; f(v, v) = 1; f(_, _) = 0; claim c: f(x, y) = 0 | 2:6 | depends on generic data
            param x; claim c: sum(1 for i in 0..1 if i in [x]) = 0 | 2:38 | depends on generic data
            claim c: [1] + 1 = 2                               | 1:10 | a value is needed
            labels d; claim c: 2*d = 2                         | 2:12 | the label d
            claim c: factorial(-1) = 1                         | 1:10 | no factorial of -1
            claim c: sum(1, 2) = 3                             | 1:10 | needs its loops
            claim c: mod(1) = 3                                | 1:10 | mod(a, b)
            claim c: item(1..2, 0) = 3                         | 1:10 | counted from 1
            claim c: pf(1 for i in 1..3, j in 1..3) = 0        | 1:10 | 3 labels
            claim c: det(1 for i in 1..3, j in 1..3 if i < j) = 0 | 1:10 | no 'if'
            f(0) = 1; claim c: f(n) = 1 for n in 0..1          | 2:10 | no clause gives f(1), at n = 1
            f(n+1) = 1; claim c: 1 = 1                         | 1:3  | f(n) = 2*f(n-1)
            f(n) = 1; f(n, k) = 1; claim c: 1 = 1              | 2:1  | the same number
            param f; f = 1; claim c: 1 = 1                     | 2:1  | cannot be defined too
            param f; random f(i); claim c: 1 = 1               | 2:8  | already declared
            random a(i) skew; claim c: 1 = 1                   | 1:13 | at least two arguments
            P[k](i, j) = 1; claim c: 1 = 1                     | 1:1  | pfaffian P
            pfaffian P; P[k](i, j) = j - i; claim c: P(0, 1) = 1 | 3:10 | a site of 1 coordinate
            random pfaffian G; claim c: G(1/2, 1) = 1          | 2:12 | 1/2 is not an integer
            pfaffian P; P(_, _) = 1; claim c: P(0, 1) = 1      | 2:11 | not skew on (0, 1)
            pfaffian P; random a(i, j) skew; P(i, j) = a(i+1, j) + a(i, j+1) + a(i+1, j); claim c: P(0, 3) = 1 | 3:11 | not skew on (0, 3)
            pfaffian P; random s(i, j) symmetric; P(i, j) = s(i, j); claim c: P(0, 3) = 1 | 3:11 | not skew on (0, 3)
            pfaffian P; random pfaffian G; L(i) = [i, i+9]; P(i, j) = G(L(i), L(j)); claim c: P(0, 3) = 1 | 4:11 | not skew on (0, 3)
            claim c: 1 = 1; claim c: 2 = 2                     | 2:7  | already a claim
            claim c: dpk(1) for n in 0..1                      | 1:10 | did you mean 'dkp'
            claim c: dkp(1) for n in 0..1                      | 1:10 | at least 3 loops
            claim c: dkp(1, 2) for n in [0], k in [0], l in [0] | 1:10 | write dkp(tau)
            claim c: dkp(1) = 0                                | 1:10 | is an equation
            random t(n, k); claim c: dkp(t) for n in [0], k in [0], l in [0] | 2:14 | a hole for each
            random t(n, k, l); claim c: miwa(t(n, k, l)) for n in [0], k in [0], l in [0] | 2:15 | the equation shifts this argument
            random t(n); equation e(f) at n: f(n+1) = f(n); claim c: e(t(n)) for n in 0..3 | 3:12 | the equation shifts this argument
            equation e(f) at n: f(m) = 0; claim c: 1 = 1       | 1:23 | 'm' is unknown
            param x; claim c: diff(x, t) = 0                   | 2:18 | no flow has the time 't'
            f(n) = 1; flow t: f(n) = 1; claim c: 1 = 1         | 2:9  | only a random or a param
            include "absent.tau"                               | 1:1  | no file absent.tau
            claim c: len(subsets(1..40)) = 1                   | 1:14 | Limits.withListSize
            claim c: len([1..10^9]) = 1                        | 1:14 | Limits.withListSize
            claim c: det(1 for i in 1..10^5, j in 1..10^5) = 0 | 1:10 | Limits.withListSize
            claim c: factorial(10^9) = 1                       | 1:10 | Limits.withIntegerBits
            """)
    void anErrorNamesItsPlaceAndWhatToDo(String file, String place, String advice) {
        assertThat(Tau.error(file)).startsWith("t.tau:" + place + ": ").contains(advice, "^");
    }

    @Test
    void anErrorShowsTheLineTheVariablesAndTheCalls() {
        assertThat(Tau.error(
                        "random a(i);f(n) =\tsum(a(i/2) for i in 0..n);g(n) = f(n)^2;claim c: g(m) = 0 for m in 1..2"))
                .isEqualTo("""
                t.tau:2:14: 1/2 is not an integer, at n = 1, i = 1
                    f(n) = sum(a(i/2) for i in 0..n)
                                 ^~~
                  Here an argument of a must be one. Restrict the loops with 'if', or round down with div(a, b).
                  This came up in f(1), for g(1), for claim c at m = 1.\
                """);
    }

    @Test
    void aZeroDivisorIsNamedWithItsCall() {
        assertThat(Tau.verdict("param x; f(n) = x/(n - 2); claim c: f(m) = f(m) for m in 0..3")
                        .cause())
                .hasValue("at m = 2, the divisor n - 2 is zero in f(2), where n = 2 (t.tau:2:11)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            \\tau_{n+1}^{k,l}\\tau_{n-1}^{k+1,l+1} = 0         | tau(n+1, k, l)*tau(n-1, k+1, l+1) = 0
            tau_{n}^{k,l} = a_{i,j}^2                          | tau(n, k, l) = a(i, j)^2
            \\frac{1}{\\lambda}\\sigma_n \\cdot \\lambda^{-1}  | 1/lambda*sigma(n)*lambda^(-1)
            """)
    void pastedLatexIsRespelt(String latex, String spelling) {
        assertThat(Tau.error("claim c: " + latex))
                .contains("looks like LaTeX; in a .tau file write " + spelling + "\n");
    }

    @Test
    void eachLimitStopsJustPastItsValueAndCanBeRaised(@TempDir Path folder) throws IOException {
        Path path = Files.writeString(
                folder.resolve("l.tau"),
                "f(0) = 0\nf(n) = 1 + f(n-1)\nclaim c: ((f(99))) + len([1..30]) = 129 + mod(2^20001, 2) for n in 1..10");
        Map<Limits, String> tight = Map.of(
                Limits.DEFAULT.withSites(9), "Limits.withSites",
                Limits.DEFAULT.withNesting(3), "Limits.withNesting",
                Limits.DEFAULT.withRecursion(99), "Limits.withRecursion",
                Limits.DEFAULT.withListSize(29), "Limits.withListSize",
                Limits.DEFAULT.withIntegerBits(20001), "Limits.withIntegerBits");
        tight.forEach((limits, flag) -> assertThatThrownBy(() ->
                        Verifier.seeded(1).checkAll(TauFile.read(path, limits).claims()))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining(flag));
        Limits enough = Limits.DEFAULT
                .withSites(10)
                .withNesting(4)
                .withRecursion(100)
                .withListSize(30)
                .withIntegerBits(20002);
        assertThat(Verifier.seeded(1)
                        .check(TauFile.read(path, enough).claim("c"))
                        .isAsStated())
                .isTrue();
    }
}
