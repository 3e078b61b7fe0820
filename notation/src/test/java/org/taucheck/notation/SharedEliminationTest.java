package org.taucheck.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.residuals.Residuals;

/** Minors that share an elimination must equal those computed one at a time, on sparse and singular matrices too. */
class SharedEliminationTest {
    /** A sum of one term has a variable of its own, which makes every minor a new matrix. */
    private static final String MATRICES = """
            random a(i, j), s(i, j) skew, u(i)
            labels d, star(i)
            pfaffian P
            m(i, j, 0) = a(i, j)
            m(i, j, 1) = a(i, j)*delta(mod(i*j + i + 2*j, 3), 1)
            m(i, j, 2) = sum(a(i, r)*a(r, j) for r in 0..7)
            m(i, j, 3) = a(i, j)*delta(mod(i, 4) + mod(j, 4), 3)
            P[k](d, i) = u(i)
            P[k](i, star(j)) = m(i, j, k)
            P[k](i, j) = m(i, j, k) if i < j
            P[k](_, _) = 0
            edge(i, j, n, k) = m(i, j, k) if j < n
            edge(i, j, n, k) = u(i)
            D(R, C, k) = det(m(item(R, i), item(C, j), k) for i in len(R)..1 by -1, j in len(C)..1 by -1)
            Q(L, k) = pf(P[k](item(L, i), item(L, j)) for i in 1..len(L), j in 1..len(L))
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "det(m(i, j, k) for i in 0..n, j in 0..n) = D(0..n, 0..n, k) for k in 0..3, n in 0..13",
                "det(m(i, j, k) for i in [0..n-1, n+1], j in l..l+n) = D([0..n-1, n+1], l..l+n, k) for n in 12..0 by -1, k in 0..3, l in 0..1",
                "P[k](0..2*n-1) = Q(0..2*n-1, k) for n in 0..8, k in 0..3",
                "P[k](d, 0..2*n)^2 = det(P[k](x, y) for x in [d, 0..2*n], y in [d, 0..2*n]) for n in 0..7, k in 0..3",
                "P[k](0..n, [star(j) for j in n..0 by -1]) = Q([0..n, [star(j) for j in n..0 by -1]], k) for n in 0..7, k in 0..3",
                "pf(m(i, j, k) for i in 0..2*n-1, j in 0..2*n-1) = P[k](0..2*n-1) for n in 0..8, k in 0..3",
                "det(edge(i, j, n, k) for i in 0..n, j in 0..n) = sum((-1)^(r+n)*u(r)*D([0..r-1, r+1..n], 0..n-1, k) for r in 0..n) for n in 0..10, k in 0..3",
                "det(x^j for x in [u(i) for i in 0..n], j in 0..n) = prod(u(j) - u(i) for i in 0..n, j in i+1..n) for n in 0..9"
            })
    void nestedMinorsAreTheMinors(String equality) {
        Tau.assertTrueAndSharp(MATRICES, equality);
    }

    @Test
    void theWorkOfAllOrdersGrowsNoFasterThanTheCube() {
        TauFile file = Tau.file("N = 1; random a(i, j); t(n, k, l) = det(a(k+i, l+j) for i in 0..n-1, j in 0..n-1);"
                + "claim c: dkp(t) for n in 1..N, k in 0..1, l in 0..1");
        assertThat(steps(file.with("N", 160))).isLessThan(6 * steps(file.with("N", 80)));
    }

    private static long steps(TauFile file) {
        Residuals claim = Residuals.of(file.claim("c"));
        DrawnData<Long> draw = new SeededData(1, 0, 0).draw();
        IntStream.range(0, claim.siteCount()).forEach(claim.over(draw)::at);
        return draw.steps();
    }

    @Test
    void theBoundSeesTheDegreeOfADeterminantOfGenericRows() {
        Verdict verdict = Tau.verdict(
                "random u(i); v = det(x^(1000*j) for x in [u(i) for i in 0..9], j in 0..9); claim c: v = v");
        assertThat(verdict.errorBoundLog2().orElseThrow() / verdict.trials())
                .isGreaterThan(Math.log(45_000) / Math.log(2) - 49);
    }
}
