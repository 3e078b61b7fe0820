package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/** Each row is a claim that must hold, and must fail when it is made wrong. */
class MeaningTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-2^2 + 2^3^2 + 2**-1 = 508.5",
                "0^0 + 0^3 + (-1)^(10^30 + 1) + 1^-7 = 1",
                "7 - 2 - 1 + 12/2/3 - -1 + +.5 = 15/2",
                "(2/3)^-2 + 0.1*10 = 13/4",
                "2^62 - 1 + 1 - 2^31*2^31 + 4611686018427387903*4611686018427387903 = (2^62 - 1)^2",
                "mod(-7, 3) + 10*div(-7, 3) + 100*mod(7, -3) = -228",
                "mod(10^30 + 5, 10) + div(-10^30 - 1, 10^30) = 3",
                "min(3, -1, 2) + 10*max(1..4, 2) + 100*abs(-5) + 1000*delta(2, 2) + delta(1, 2) = 1539",
                "factorial(0) + factorial(20) = 2432902008176640001",
                "binomial(5, 2) + binomial(-3, 3) + binomial(2, 5) + binomial(4, -1) + binomial(-1, 0) = 1",
                "binomial(10^20, 2) = 10^20*(10^20 - 1)/2",
                "len(3..2) + len(0..10 by 3) + 10*len(5..0 by -2) + len(1..10^12) = 34 + 10^12",
                "sum(i for i in 2^70..2^70 + 2) = 3*2^70 + 3",
                "len([1, [2, 3], 4..6, [], [[7]]]) = 7",
                "sum(10^i*item(sort([3, 1, 2]), i) for i in 1..3) = 3210",
                "sum(prod(i for i in J) for J in subsets(1..3)) + 100*len(subsets(1..5, 2)) + len(subsets(1..2, 3)) = 1024",
                "sum(10*i + j for i in 1..3, j in 1..i if not i == j and (j < 2 or i in [7])) = 52",
                "sum(1 for i in 0..20 if i in 2..11 by 3 and i not in [5]) = 3",
                "sum(1 for i in -3..3 if odd(i)) + 10*sum(1 for i in -3..3 if even(i) and i >= 0 and i != 4) = 24",
                "sum(5 for i in []) + prod(5 for i in []) + det(5 for i in [], j in []) + pf(5 for i in [], j in []) = 3",
                "pf(10*i + j for i in 1..4, j in 1..4) = 12*34 - 13*24 + 14*23",
                "pf(1/(j - i) for i in [2, 1], j in [2, 1]) = -1",
                "det(j^2 for i in 1..2, j in i..i+1) = 1*9 - 4*4",
                "2^det(i + j^i for i in 1..2, j in 1..2) = 2^3",
                "mod(3^20000, 10) + len(0..div(2^40000, 2^39998)) = 6"
            })
    void numbersAndLists(String equality) {
        Tau.assertTrueAndSharp("", equality);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            random a(i, j) skew                                    | a(i, j) + a(j, i) + a(i, i) = 0 for i in -1..1, j in 0..2
            random a(i, j, k) symmetric                            | a(2^70, 1, 5) = a(1, 2^70, 5)
            param τ, λ                                             | (τ + λ)^2 = τ^2 + 2*τ*λ + λ^2
            f(0) = 5; f(-1) = 6; f(n) = 7 if n > 3; f(_) = 8       | f(0) + 10*f(-1) + 100*f(4) + 1000*f(1) = 8765
            f(i, i) = 1; f(i, j) = 0                               | f(2, 2) + f(2, 3) = 1
            g(n) = n; f(n) = g(n + 4611686018427387903 - 1)        | f(5) + f(1/2) = 2^63 + 3/2
            y = x + 1; x = 2                                       | y = 3
            param n; f(n) = n + 1                                  | f(2) + sum(n for n in 1..2) = 6
            labels d; f(d) = 1; f(x) = 2                           | f(d) + 10*f(0) = 21
            labels s(i); f(s(0)) = 9; f(s(i)) = i                  | f(s(0)) + f(s(4)) = 13
            labels d, e; f(x) = 1 if x == d; f(x) = 0              | sum(f(x) for x in [d, e, 3, d]) = 2
            param x; f(L) = sum(v^2 for v in L)                    | f([x, 2*x]) = 5*x^2
            param x; f(0) = 1; f(v) = v                            | f(x) + f(2^20000 - 2^20000) = x + 1
            sum(a, b) = a*b; dkp = 4                               | sum(2, 3) + dkp = 10
            claim = 2; by = 3; flow(x) = x                         | claim + flow(by) = 5
            param a, b, c                                          | det(x^j for x in [a, b, c], j in 0..2) = (b-a)*(c-a)*(c-b)
            param a, b                                             | x^2*y = y*x*x for x in [a, b, 1/2], y in [x, a]
            random pfaffian G; labels d, s(i)                      | G(s(1), d) + G(0, d) + G(s(2), s(1)) = -G(d, s(1)) - G(d, 0) - G(s(1), s(2))
            random pfaffian G                                      | G() + G(1, 1) + G(0..3) + G(1, 2, 3, 1) = 1 + G(0, 1)*G(2, 3) - G(0, 2)*G(1, 3) + G(0, 3)*G(1, 2)
            random pfaffian G; labels a, b; G(a, b) = 0            | G(b, a) + G([a], [0]) = G(a, 0)
            pfaffian P; P(i, j) = 10*i + j if i < j                | P(2, 1) = -12
            pfaffian P; P(i, j) = 10*i + j if i > j                | P(1, 2) = -21
            pfaffian P; P(1, j) = 5; P(i, j) = j - i               | P(0, 1) + 10*P(1, 2) + 100*P(0, 2) = 245
            pfaffian P; labels d; P(i, j) = j - i; P(_, i) = 7     | P(0, d) + P(0, 1) = -6
            pfaffian P; param x; P[y](i, j) = y*(j - i)            | P[x](0, 1, 2, 4) = x^2*(2 - 6 + 4)
            param x; f(0) = 1; f(n) = x*f(n-1)                     | f(100000) = x^100000
            f(0) = 1; f(n) = n*f(n-1)                              | f(30000) = 30000*f(29999)
            H(0) = 0; H(n) = H(n-1) + 1/n                          | H(1000) = sum(1/n for n in 1..1000)
            f(0) = 0; f(1) = 1; f(n) = f(n-1) + f(n-2)             | f(90) = 2880067194370816120
            """)
    void definitionsAndPfaffians(String definitions, String equality) {
        Tau.assertTrueAndSharp(definitions, equality);
    }

    @Tag("sweep")
    @Test
    void aDeepRecursionMayHaveLongFractions() {
        Tau.assertTrueAndSharp("H(0) = 0; H(n) = H(n-1) + 1/n", "H(30000) = sum(1/n for n in 1..30000)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            step(g, q) for n in 0..3                   | step(g, 2) for n in 0..3
            step(h(m, _), m) for m in 2..3, n in 0..3  | step(h(_, m), m) for m in 2..3, n in 0..3
            step(q^_*3, q) for n in 0..3               | step(q^-_, q) for n in 0..3
            step(factorial(_), n + 1) for n in 0..3    | step(factorial(_), n) for n in 0..3
            step(p, a) for n in 0..3                   | step(p, a(0)) for n in 0..3
            step(5, 1) for n in 0..3                   | step(5, q) for n in 0..3
            dkp(t(1, _, _, _)) for i in 1..3, j in 0..1, l in 0..1 | dkp(t(-1, _, _, _)) for i in 1..3, j in 0..1, l in 0..1
            """)
    void anEquationTakesNamesHolesAndValues(String right, String wrong) {
        String file = "param q; random a(n), b(i, j); g(n) = q^n; h(m, n) = m^n; p(n) = prod(a(i) for i in 0..n-1);"
                + "t(s, n, k, l) = det(b(k + s*i, l + j) for i in 0..n-1, j in 0..n-1);"
                + "equation step(f, c) at k: f(k+1) = c*f(k); claim c: ";
        assertThat(Tau.verdict(file + right).outcome()).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(Tau.verdict(file + wrong).outcome()).isEqualTo(Verdict.Outcome.FAILS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            claim c: 0*x + 0*x = 0            | VACUOUS
            claim c: 0*x = 0*x                | VACUOUS
            claim c: (0*x + 0*x) = -0         | HOLDS
            claim c: x = 1 for n in 0..5 if n > 9 | VACUOUS
            claim c: 0*(1/0) = 0              | UNDEFINED
            claim c: (x - x)^-1 = 0           | UNDEFINED
            claim c: (1/(x - x))^0 = 1        | UNDEFINED
            claim c: mod(1, 0) = 0            | UNDEFINED
            claim c: det(1/(i + j - 18) for i in [0..8, 9, 0], j in [0..9, 0]) = 0 | UNDEFINED
            claim c: x^(2^50) = x^(2^50 - 1)  | FAILS
            claim c: factorial(3000)*x = 0    | FAILS
            equation dkp(t) at n: t(n) = 1; claim c: dkp(1) for n in 0..1 | HOLDS
            """)
    void verdictsAtTheEdges(String claim, Verdict.Outcome outcome) {
        assertThat(Tau.verdict("param x; " + claim).outcome()).isEqualTo(outcome);
    }

    @Test
    void aSettingReplacesAParamOrAConstant() {
        TauFile file = Tau.file("param x; N = 2; claim c: x^N = 8");
        assertThat(Verifier.seeded(1)
                        .check(file.with("x", 2).with("N", 3).claim("c"))
                        .isAsStated())
                .isTrue();
        assertThat(Verifier.seeded(1).check(file.with("x", 2).claim("c")).isAsStated())
                .isFalse();
        assertThatThrownBy(() -> file.with("n", 1)).hasMessageContaining("did you mean 'N'");
    }

    @Test
    void aCounterexampleNamesDataAsTheFileDoes() {
        Verdict verdict = Tau.verdict(
                "random a(i, j) skew; labels d; random pfaffian G; claim c: a(2, 1)*G[4](0, d) = 0 for x in [d]");
        assertThat(verdict.counterexample().orElseThrow().values())
                .isEqualTo(Map.of("a(1, 2)", "1", "G[4](d, 0)", "1"));
        assertThat(verdict.counterexample().orElseThrow().site()).isEqualTo(Map.of("x", "d"));
    }
}
