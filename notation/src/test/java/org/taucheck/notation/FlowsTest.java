package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.Verifier;

class FlowsTest {
    private static final String FLOWS = "param x, y, p, e; random u(i);"
            + "flow t: x = 1; flow s: y = 1; flow t: e = p*e; flow s: e = p^2*e; flow t: u(i) = u(i+1);"
            + "D(f) = diff(f, t); d(0, f) = f; d(n, f) = diff(d(n-1, f), t)";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "diff(x^5*y^3, t, s, t) = 60*x^3*y^2",
                "diff(1/x, t, t, t) = -6/x^4",
                "diff(p + 7, t) + diff(3, s) + diff(u(0), s) = 0",
                "diff(diff(diff(e, t), s), t) = p^4*e",
                "diff(x*diff(x^2, t), t) = 4*x",
                "D(x^2) + D(D(u(0)^2)) = 2*x + 2*u(1)^2 + 2*u(0)*u(2)",
                "d(25, e*x) = p^25*e*x + 25*p^24*e",
                "sum(diff(v, t) for v in [x^2, u(3)]) = 2*x + u(4)",
                "diff(v^2, t) = 2*v*diff(v, t) for v in [x, e]",
                "hirota(u(0), x^2, t, t) = u(2)*x^2 - 4*u(1)*x + 2*u(0)",
                "hirota(1, e, t, s, t) = -p^4*e",
                "diff(hirota(u(0), u(5), t), t) = u(2)*u(5) - u(0)*u(7)",
                "diff(det(u(i+j) for i in 0..n, j in 0..n), t) = det(u(i+j) for i in 0..n, j in [0..n-1, n+1]) for n in 0..8"
            })
    void derivativesFollowTheFlows(String equality) {
        Tau.assertTrueAndSharp(FLOWS, equality);
    }

    @Test
    void aSingularMatrixMayHaveADerivativeThatIsNot() {
        // z is 0 now, and grows at rate 1: the matrix starts with rank 1.
        String file = "param x, y; random a(i, j), b(i), s(i, j) skew; flow t: x = 1; z(v) = x - v";
        TauFile tau = Tau.file(file + "; M(n) = det(z(0)*a(i, j) for i in 1..n, j in 1..n);"
                        + "claim c: diff(M(8), t, t, t, t, t, t, t, t) = factorial(8)*det(a(i, j) for i in 1..8, j in 1..8);"
                        + "claim d: diff(pf(z(0)*s(i, j) for i in 1..8, j in 1..8), t, t, t, t) = 24*pf(s(i, j) for i in 1..8, j in 1..8);"
                        + "refute e: diff(det(b(i)*b(j) + z(0)*a(i, j) for i in 1..7, j in 1..7), t, t, t, t, t, t) = 0;"
                        + "claim f: diff(det(b(i)*b(j) + z(0)*a(i, j) for i in 1..7, j in 1..7), t, t, t, t, t) = 0")
                .with("x", 0);
        assertThat(Verifier.seeded(1).checkAll(tau.claims())).allMatch(Verdict::isAsStated);
    }

    @Test
    void aFlowOfASkewArrayMayGiveOneTriangle() {
        Tau.assertTrueAndSharp("random a(i, j) skew; flow t: a(i, j) = i if i < j", "diff(a(5, 2) + a(3, 3), t) = -2");
    }

    @Test
    void aFlowMayBeADerivativeAlongAnother() {
        Tau.assertTrueAndSharp(
                "random u(i); flow x: u(i) = u(i+1); flow t: u(i) = diff(u(i), x, x)", "diff(u(0), t, t, x) = u(5)");
    }

    @Test
    void flowsThatDoNotCommuteAreNamed() {
        assertThat(Tau.error("param x; flow t: x = 1; flow s: x = x; claim c: diff(x, t, s) = 0"))
                .startsWith("t.tau:2:1: the flows t and s do not commute on x");
        assertThat(Tau.error("param x, y; flow t: x = y; flow s: y = 1; claim c: diff(x, t) = y"))
                .contains("do not commute");
    }

    @Test
    void aFunctionThatNeedsItsOwnDerivativeIsACycleButAFlowMayUseAFunction() {
        assertThat(Tau.error("param x; flow t: x = 1; u = x*x + diff(u, t); claim c: u = 0"))
                .contains("u needs itself");
        Tau.assertTrueAndSharp(
                "param x; f = x^2; flow t: x = f; d(0) = f; d(n) = diff(d(n-1), t)", "d(40) = factorial(41)*x^42");
    }

    @Test
    void aFlowMustKeepTheSymmetry() {
        assertThat(Tau.error("random a(i, j) symmetric; flow t: a(i, j) = a(i+1, j); claim c: diff(a(0, 1), t) = 0"))
                .contains("not symmetric on (0, 1)");
    }
}
