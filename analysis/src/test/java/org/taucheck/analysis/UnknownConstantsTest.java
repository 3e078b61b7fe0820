package org.taucheck.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.lattice.InputException;
import org.taucheck.notation.TauFile;
import org.taucheck.verification.Verifier;

class UnknownConstantsTest {
    private static UnknownConstants solve(TauFile file, String names) {
        return UnknownConstants.of(file, List.of(names.split(" ", -1)), 1, Duration.ofMinutes(5));
    }

    private static UnknownConstants solve(String text, String names) {
        return solve(Programs.file(text), names);
    }

    private static List<String> solutions(UnknownConstants answer) {
        return answer.solutions().stream().map(Names::assignments).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kdv-solitons     | w1 w2 A | w1 = -k1^3, w2 = -k2^3, A = (k1 - k2)^2/(k1 + k2)^2
            conservation-law | a b c   | a = 4, b = 2, c = -1
            lax-matrix       | a b c   | a = 1, b = -1, c = -1
            stencil          | a b c   | a = -1/12, b = 4/3, c = -5/2
            """)
    void theExamplesHaveTheirKnownAnswers(String name, String unknowns, String values) {
        UnknownConstants answer = solve(Programs.example("solve/" + name + ".tau"), unknowns);
        assertThat(solutions(answer)).containsExactly(values);
        assertThat(answer.isComplete()).isTrue();
    }

    @Test
    void degenerateSolitonsComeLast() {
        List<Map<String, String>> all = solve(Programs.example("solve/lattice-solitons.tau"), "Q1 Q2 Q3 A12 A13 A23 B")
                .solutions();
        assertThat(all).hasSize(8);
        assertThat(all.get(0)).containsEntry("A12", "(P1 - P2)^2/(P1*P2 - 1)^2").doesNotContainValue("1");
        assertThat(all.get(7)).isEqualTo(Map.of("Q1", "1", "Q2", "1", "Q3", "1"));
    }

    @Test
    void aLongResidualIsSolvedFromItsFirstOrders() {
        String text = """
                # Three solitons of the lattice potential KdV equation, not in bilinear form.
                variable x
                param p, q, k1, k2, k3, Q, A, B
                wave(k, Q, n, m) = ((p + k)/(p - k))^n*Q^m*exp(2*k*x)
                soliton(k, n, m) = wave(k, (q + k)/(q - k), n, m)
                shift(a, b) = (a - b)^2/(a + b)^2
                tau(a, b, c) = 1 + a + b + c + A*a*b + shift(k1, k3)*a*c + shift(k2, k3)*b*c + B*a*b*c
                u(n, m) = diff(log(tau(wave(k1, Q, n, m), soliton(k2, n, m), soliton(k3, n, m))), x)
                claim c: (p - q + u(0, 1) - u(1, 0))*(p + q + u(0, 0) - u(1, 1)) = p^2 - q^2
                """;
        assertThat(solve(text, "Q A B").solutions().get(0))
                .containsEntry("Q", "(q + k1)/(q - k1)")
                .containsEntry("A", "(k1 - k2)^2/(k1 + k2)^2");
        assertThat(solve(text.replace("- q^2", "- q^2 + u(0, 0)^4"), "Q A B").toString())
                .startsWith("# No solution");
    }

    @Test
    void aThirdSolitonExistsOnlyForSomeEquations() {
        TauFile file = Programs.example("solve/no-third-soliton.tau");
        String unknowns = "w1 w2 w3 A12 A13 A23 B";
        assertThat(solve(file.with("N", 6), unknowns).solutions()).hasSize(1);
        UnknownConstants none = solve(file, unknowns);
        assertThat(none.isComplete()).isTrue();
        assertThat(none.toString()).startsWith("# No solution").contains("w1 = -k1^7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            param w, k, e; flow x: e = k*e; flow t: e = w*e; claim c: diff(e, t) = diff(e, x, x)      | w   | w = k^2
            variable x, t; param k, w, A; u = A*sech(k*x - w*t)^2; claim c: diff(u, t) + 6*u*diff(u, x) + diff(u, x^3) = 0 | A w | A = 2*k^2, w = 4*k^3
            variable x, t; param k, w; u = exp(k*x + w*t); claim c: sqrt(-1)*diff(u, t) + diff(u, x, x) = 0 | w | w = k^2*sqrt(-1)
            variable t; param k, w, A; u = A*exp(w*t); claim c: diff(u, t) + u = exp(k*t)             | w A | w = k, A = 1/(k + 1)
            variable t; param k, A; f(n) = exp(k*n + t); claim c: f(n+1) = A*f(n) for n in 1..3       | A   | A = exp(k)
            param a, b; claim c: a*b^n = 3*2^n for n in 1..4                                          | a b | a = 3, b = 2
            param a, b; claim c: a^2 + b^2 = 5; claim d: a*b = 2                                      | a b | a = 1, b = 2 & a = 2, b = 1 & a = -1, b = -2 & a = -2, b = -1
            param a, b; claim c: a^2 + b^2 = 2; claim d: a^2 - b^2 = 0; claim e: a^3 + b^3 = 2        | a b | a = 1, b = 1
            param a, b; claim c: a = sqrt(2)*b; claim d: b*(1 + sqrt(2)) = 1                          | a b | a = -(sqrt(2) - 2), b = sqrt(2) - 1
            param a, h; claim c: 1/(a + h) = 1/h + O(h)                                               | a   | a = 0
            param a; claim c: a^2 = 1; refute no: a = 1                                               | a   | a = -1 & a = 1
            param a; claim c: (a^2 - 1)/(a - 1) = 2*a^2                                               | a   | a = -1/2
            param a, b; equation e(s) at n: s(n+1)*s(n-1) = a*s(n) + b; random s(n) solving e(s); claim c: s(5) = s(0) | b | b = a^2
            param a, b; equation e(s) at n: a*s(n+2) = b*s(n+1) - s(n); random s(n) solving e(s); claim c: s(1) = 2*s(0); claim d: s(2) = 4*s(0) | a b | a = 0, b = 1/2
            param a, b; random x(i, j); t(n, k, l) = det(x(k+i, l+j) for i in 1..n, j in 1..n); claim c: t(9, 0, 0)*t(7, 1, 1) = a*t(8, 0, 0)*t(8, 1, 1) + b*t(8, 1, 0)*t(8, 0, 1) | a b | a = 1, b = -1
            """)
    void unknownsMayStandAnywhere(String text, String names, String expected) {
        assertThat(solutions(solve(text, names))).containsExactly(expected.split(" & ", -1));
    }

    @Test
    void whatStaysFreeIsNamedAndTheLinesCanBePastedIn() {
        String claim = "; random x, y; claim c: a*x + b*(x + y) = 2*c*y";
        String printed = solve("param a, b, c, d" + claim, "a b c d").toString();
        assertThat(printed).isEqualTo("a = -2*c\nb = 2*c\n# c, d stay free.");
        TauFile pasted = TauFile.parse("t.tau", ("param c, d" + claim).replace("; ", "\n") + "\n" + printed);
        assertThat(Verifier.seeded(3).check(pasted.claim("c")).isAsStated()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            param a; random c(i); claim c: c(0)*c(2) - c(1)^2 = a*c(0)          | a   | true  | No solution
            param a; claim c: a*n = n^2 for n in 1..2                           | a   | true  | No solution
            param a; labels d; random pfaffian P; claim c: a = P(d, 1)          | a   | true  | No solution
            param a; claim c: a^3 = 5                                           | a   | true  | root of a^3 - 5 = 0
            param a, k; claim c: a^2 = 4*k                                      | a   | true  | 2*sqrt(k)
            param a; random x, y; claim c: a*x = a*y                            | a   | true  | a = 0; the claim c is then vacuous
            param a, b; claim c: a = 1; claim d: b = 1                          | a   | true  | the claim d fails
            param a; f(0) = 5; f(n) = 1; g(x) = f(x - 2); claim c: g(a) = 5 | a | false | passed to f
            param a; f(0, x) = 5; f(n, x) = 1; claim c: f(1, a) = 5              | a   | true  | No solution
            variable x; param a; claim c: subs(x^a, x, 0) + 1 = a - 1           | a   | false | divides by zero for generic a
            variable x; param a; claim c: subs(a/x, x, 0) + 1 = a - 1           | a   | true  | divides by zero
            param a, b; claim c: a^2 + b^2 = 5                                  | a b | false | linear in no unknown
            param a, k; claim c: exp(a) = k                                     | a   | false | exp(a) = k is needed
            variable x; param a; claim c: sqrt(x + a) = sqrt(x + 2)             | a   | false | inside sqrt(x+a)
            """)
    void noSolutionIsSaidOnlyWhenItIsCertain(String text, String names, boolean complete, String said) {
        UnknownConstants answer = solve(text, names);
        assertThat(answer.solutions()).isEmpty();
        assertThat(answer.isComplete()).isEqualTo(complete);
        assertThat(answer.toString()).contains(said).matches(printed -> complete || !printed.contains("No solution"));
        assertThat(answer.toString().lines()).allMatch(line -> line.startsWith("#"));
    }

    /** The residual of the generic claim shows none of these values. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            variable h; claim c: sin(h)/(exp(h) - a) = 1 + O(h)                                           | true  | a = 1
            variable h; param b; claim c: h^2/(a - b + h^2) = 1 + O(h)                                    | true  | a = b
            variable h; claim c: coeff(h/(a^2 - 4 + h), h, 0) = 1                                         | true  | a = 2 & a = -2
            variable h; claim c: h/sqrt(a + h^2)*h/sqrt(a + h^2) = 1 + O(h)                               | false | a = 0
            variable h; claim c: sin(h)/(exp(h) - a) = 2 + O(h)                                           | true  | ''
            equation e(u) at n: u(n+1) = (a - 3)*u(n); random u(n) solving e(u); claim c: u(3) + 1 = 1    | true  | a = 3
            equation e(u) at n: a*u(n+1) = u(n); random u(n) solving e(u); claim c: u(3) + 1 = 1          | true  | a = 0
            equation e(u) at n: u(n+1) = a*u(n) + 1; random u(n) solving e(u); claim c: u(3) = 2          | true  | ''
            equation e(u) at n: u(n+1) = (u(n) + a)/(u(n) + 5); random u(n) solving e(u); claim c: u(0) = 1 | true | a = 5
            equation e(u) at n, m: u(n+1, m) = u(n, m) + a*u(n, m+5); random u(n, m) solving e(u); claim c: u(1, 0) = u(0, 0) | true | a = 0
            variable x, t; equation e(u): diff(u, t) = u + a*diff(u, x^3); param u of x, t solving e(u); claim c: diff(u, t) = u | true | a = 0
            equation e(u) at n: u(n+1) = (n - a)*u(n); random u(n) solving e(u); claim c: u(3) + 1 = 1    | false | a = 1 & a = 2 & a = 0
            equation e(u) at n: u(n+1) = (n - a)*u(n); random u(n) solving e(u); claim c: u(3) = 1        | false | ''
            equation e(u, v) at n: u(n+1) = u(n) + a*v(n); equation e(u, v) at n: v(n+1) = u(n) + 5*v(n); random u(n), v(n) solving e(u, v); claim c: u(0) = v(0) | false | a = 5
            """)
    void valuesAtWhichASeriesOrAnEquationDegeneratesAreFoundOrSaidToBeMissing(
            String text, boolean complete, String expected) {
        UnknownConstants answer = solve("param a; " + text, "a");
        assertThat(String.join(" & ", solutions(answer))).as("%s", answer).isEqualTo(expected);
        assertThat(answer.isComplete()).as("%s", answer).isEqualTo(complete);
        assertThat(answer.toString().contains("No solution")).isEqualTo(complete && expected.isEmpty());
    }

    /** The oracle tries every pair of small integers. */
    @Test
    void everyPlantedSolutionIsFoundAndNoOther() {
        Random random = new Random(5);
        for (int round = 0; round < 15; round++) {
            int[] c = random.ints(4, -3, 4).toArray();
            String text =
                    "param a, b; claim c: (a - (%d))*(a - b - (%d)) = 0; claim d: (b - (%d))*(a + b - 2*(%d) - (%d)) = 0"
                            .formatted(c[0], c[1], c[2], c[3], c[1]);
            Set<String> expected = new HashSet<>();
            for (int a = -15; a <= 15; a++) {
                for (int b = -15; b <= 15; b++) {
                    if ((a - c[0]) * (a - b - c[1]) == 0 && (b - c[2]) * (a + b - 2 * c[3] - c[1]) == 0) {
                        expected.add("a = " + a + ", b = " + b);
                    }
                }
            }
            assertThat(solutions(solve(text, "a b"))).as(text).containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            param alpha; claim c: alpha = 1                  | alpah | alpha
            random a; claim c: a = 1                         | a     | it is not a param
            param a; flow t: a = 1; claim c: diff(a, t) = a  | a     | changes along a time
            param a                                          | a     | has no claim
            """)
    void aNameThatCannotBeSolvedForIsRefused(String text, String name, String cause) {
        assertThatThrownBy(() -> solve(text, name))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
