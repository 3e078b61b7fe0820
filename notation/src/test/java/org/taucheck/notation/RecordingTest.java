package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

/** Holds what a recording does in single steps, or drops, against the formulae written out. */
class RecordingTest {
    private static Verdict.Outcome verdict(String entry, String claim) {
        String text = """
                variable x, t
                random k(i), a(i, j)
                e(i, j) = %s
                D(n) = det(e(i, j) for i in 1..n, j in 1..n)
                L(n) = sum(sign(s)*prod(e(i, item(s, i)) for i in 1..n) for s in permutations(1..n))
                w(i, j) = e(i, j) - e(j, i)
                P = pf(w(i, j) for i in 1..4, j in 1..4)
                Q = w(1, 2)*w(3, 4) - w(1, 3)*w(2, 4) + w(1, 4)*w(2, 3)
                claim c: %s
                """.formatted(entry, claim);
        return Verifier.seeded(1).check(TauFile.parse("t.tau", text).claim("c")).outcome();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a(i, j)*exp(k(i)*x + k(j)^2*t)",
                "delta(i, j) + sqrt(k(i))*sqrt(k(j))*a(i, j)*exp(i*x + t)",
                "a(i, j)*sqrt(x + i)*t + sqrt(k(j))",
                "a(i, j)*sin(i*x + j*t)",
                "delta(mod(i + j, 2), 1)*a(i, j)*exp(j*x)*t + delta(i, 1)*x"
            })
    void aDerivativeOfAMinorIsThatOfItsExpansion(String entry) {
        for (String sides : List.of(
                "diff(D(3), x^2, t) = %s diff(L(3), x^2, t)",
                "diff(P, x, t) = %s diff(Q, x, t)",
                "subs(diff(D(3), x, t), t, 0) + 1 = %s subs(diff(L(3), x, t), t, 0) + %<s 1")) {
            assertThat(verdict(entry, sides.formatted(""))).as(sides).isEqualTo(Verdict.Outcome.HOLDS);
            assertThat(verdict(entry, sides.formatted("2*"))).as(sides).isEqualTo(Verdict.Outcome.FAILS);
        }
    }

    @Test
    void aLargeMinorOfComplexEntriesIsTakenWithoutDivision() {
        String entry = "(k(i) + sqrt(-1))^(j - 1)";
        assertThat(verdict(entry, "D(10) = prod(k(j) - k(i) for 1 <= i < j <= 10)"))
                .isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(verdict(entry, "D(10) = prod(k(i) - k(j) for 1 <= i < j <= 10)"))
                .isEqualTo(Verdict.Outcome.FAILS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"diff(log(x - %s), x) = 1/(x - %<s)", "0*(1/(exp(x) - exp(%s))) + x = x"})
    void aDivisorThatDropsOutOfTheRecordingStillMustNotBeZero(String claim) {
        assertThat(verdict("1", claim.formatted("t"))).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(verdict("1", claim.formatted("x"))).isEqualTo(Verdict.Outcome.UNDEFINED);
    }
}
