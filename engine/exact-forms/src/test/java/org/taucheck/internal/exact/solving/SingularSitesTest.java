package org.taucheck.internal.exact.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taucheck.internal.exact.solving.Claims.M;
import static org.taucheck.internal.exact.solving.Claims.N;
import static org.taucheck.internal.exact.solving.Claims.X;
import static org.taucheck.internal.exact.solving.Claims.assertZeroUnlike;
import static org.taucheck.internal.exact.solving.Claims.at;
import static org.taucheck.internal.exact.solving.Claims.isZero;
import static org.taucheck.internal.exact.solving.Claims.lines;
import static org.taucheck.internal.exact.solving.Claims.recurrence;
import static org.taucheck.internal.terms.TermKit.array;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.diff;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.solving;
import static org.taucheck.internal.terms.TermKit.times;
import static org.taucheck.internal.terms.TermKit.unknown;

import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.terms.TermKit;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;

class SingularSitesTest {
    private static final Symbol C = array("c", 1);

    private static Symbol multipliedBy(Term coefficient) {
        return recurrence(u -> minus(at(u, 1), times(coefficient, at(u, 0))));
    }

    private static List<Long> sites(Term coefficient) {
        Lines system = lines(multipliedBy(coefficient));
        Window origin = new Window(List.of(0L), List.of(0L), 0);
        return Workers.deep(() -> system.singular(system.all.get(0)).bearingOn(origin, false)).stream()
                .map(site -> site.get(0))
                .toList();
    }

    @Test
    void theyAreWhereACoefficientVanishes() {
        assertThat(sites(plus(pow(N, 2), 1))).isEmpty();
        assertThat(sites(times(minus(N, 7), plus(N, 123_456)))).containsExactly(7L, -123_456L);
        assertThat(sites(plus(times(2, N), 170, times(30, pow(-1, N))))).containsExactly(-100L);
        assertThat(sites(minus(pow(2, N), pow(2, 100)))).containsExactly(100L);
    }

    @Test
    void theyAreWhereTwoDataCoincide() {
        assertThat(sites(minus(at(C, 5), call(C, 20_000)))).containsExactly(19_995L);
        assertThat(sites(minus(at(C, 5), at(C, 0)))).isEmpty();
    }

    @Test
    void theyAreWhereASymmetryMakesDataZeroOrEqual() {
        Symbol skew = array("s", Symmetry.SKEW);
        Symbol symmetric = array("r", Symmetry.SYMMETRIC);
        assertThat(sites(call(skew, N, 20_000))).containsExactly(20_000L);
        assertThat(sites(call(symmetric, N, 20_000))).isEmpty();
        assertThat(sites(minus(call(symmetric, N, 30_000), call(symmetric, 30_000, 20_000))))
                .containsExactly(20_000L);
        Symbol u = multipliedBy(call(skew, N, 100));
        assertZeroUnlike(call(u, 103), call(u, 100));
    }

    @Test
    void aVariableThatIsSetMakesThem() {
        Symbol x =
                Symbol.of(Symbol.Kind.DATUM, "x", 0).setTo(new BigFraction(2)).build();
        TermKit.flows(x, TermKit.along(TermKit.timeOf(X), TermKit.clause(call(x), 1)));
        assertThat(sites(plus(pow(x, 7), N))).containsExactly(-128L);
        assertThat(isZero(call(multipliedBy(minus(x, 2)), 0))).isTrue();
        assertThat(isZero(call(multipliedBy(minus(x, 3)), 0))).isFalse();
    }

    @Test
    void aSlantingStencilIsFollowedToThem() {
        Symbol u = unknown("u", 2);
        solving(List.of(u), List.of(N, M), minus(call(u, plus(N, 1), plus(M, 1)), times(minus(N, 15), call(u, N, M))));
        assertZeroUnlike(call(u, 20, 0), call(u, 15, 0));
    }

    @Test
    void whatTheyImplyIsDifferentiated() {
        Symbol u = recurrence(v -> minus(at(v, 1), times(minus(N, 2), diff(at(v, 0), X))), X);
        assertZeroUnlike(call(u, 6), call(u, 2));
    }

    @Test
    void oneThatIsOutOfReachIsRefusedOnlyIfItMatters() {
        assertThat(isZero(call(multipliedBy(minus(N, 1_000_000_000)), 3))).isFalse();
        assertThatThrownBy(() -> isZero(call(multipliedBy(plus(N, 1_000_000_000)), 3)))
                .hasMessageContaining("degenerates at the site [-1000000000]");
    }

    @Test
    void linesMayBeSingularOnlyTogether() {
        Symbol u = unknown("u", 1);
        Symbol v = unknown("v", 1);
        solving(
                List.of(u, v),
                List.of(N),
                minus(at(u, 1), plus(at(u, 0), times(N, at(v, 0)))),
                minus(at(v, 1), plus(at(u, 0), times(5, at(v, 0)))));
        assertZeroUnlike(minus(times(7, call(v, 7)), times(6, call(u, 7))), minus(call(u, 5), call(v, 5)));
    }
}
