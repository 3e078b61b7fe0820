package org.taucheck.internal.exact.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taucheck.internal.evaluator.BuiltinKit.bigO;
import static org.taucheck.internal.evaluator.BuiltinKit.builtin;
import static org.taucheck.internal.evaluator.BuiltinKit.exp;
import static org.taucheck.internal.evaluator.BuiltinKit.sqrt;
import static org.taucheck.internal.exact.solving.Claims.H;
import static org.taucheck.internal.exact.solving.Claims.K;
import static org.taucheck.internal.exact.solving.Claims.N;
import static org.taucheck.internal.exact.solving.Claims.X;
import static org.taucheck.internal.exact.solving.Claims.assertZeroUnlike;
import static org.taucheck.internal.exact.solving.Claims.at;
import static org.taucheck.internal.exact.solving.Claims.conditions;
import static org.taucheck.internal.exact.solving.Claims.isZero;
import static org.taucheck.internal.exact.solving.Claims.notes;
import static org.taucheck.internal.exact.solving.Claims.query;
import static org.taucheck.internal.exact.solving.Claims.recurrence;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.diff;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.over;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.solving;
import static org.taucheck.internal.terms.TermKit.times;
import static org.taucheck.internal.terms.TermKit.unknown;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.evaluator.circuit.TermRing;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.exact.lines.ClaimLayout;
import org.taucheck.internal.exact.query.Query;
import org.taucheck.internal.terms.TermKit;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

/** Each system is solved by hand. */
class SolutionsTest {
    /** Returns an unknown that is 0 or 1. */
    private static Symbol bit(String name) {
        Symbol z = unknown(name, 0);
        solving(List.of(z), List.of(), minus(pow(z, 2), z));
        return z;
    }

    /** Returns a sequence that is zero from n = 3 on. */
    private static Symbol ending() {
        return recurrence(u -> minus(at(u, 1), times(minus(N, 2), at(u, 0))));
    }

    private static String written(Term term) {
        return Workers.deep(() -> Query.of(term, Loops.NONE, SizeLimits.DEFAULT)
                .over(new TermRing().draw())
                .termAt(0, formula -> formula)
                .toString());
    }

    @Test
    void anEvolutionIsFollowedAndNamesWhatItDividesBy() {
        Symbol u = recurrence(v -> minus(times(at(v, 1), at(v, -1)), plus(at(v, 0), 1)));
        assertZeroUnlike(minus(call(u, 5), call(u, 0)), minus(call(u, 4), call(u, 0)));
        assertThat(notes(call(u, 0))).containsExactly("E is solved for u(n+1), taking u(n-1) as non-zero");
        assertThat(conditions(call(u, 0))).containsExactly("u(n-1)");
    }

    @Test
    void aConditionThatChangesWithTheSiteIsOneFormula() {
        Symbol u = recurrence(v -> minus(times(minus(N, K), at(v, 1)), at(v, 0)));
        assertThat(conditions(minus(times(K, call(u, 1)), call(u, 0)))).containsExactly("n - k");
    }

    @Test
    void bothRootsOfAQuadraticAndEachFactorAreKept() {
        Symbol u = recurrence(v -> minus(pow(at(v, 1), 2), plus(at(v, 0), K)));
        assertZeroUnlike(
                minus(pow(minus(pow(call(u, 2), 2), K), 2), plus(call(u, 0), K)),
                minus(call(u, 1), sqrt(plus(call(u, 0), K))));
        Symbol w = recurrence(v -> minus(pow(at(v, 1), 2), pow(at(v, 0), 2)));
        assertZeroUnlike(minus(pow(call(w, 3), 2), pow(call(w, 0), 2)), minus(call(w, 2), call(w, 0)));
    }

    @Test
    void anAlgebraicSystemHasTheSolutionsWithAZeroCoefficient() {
        Symbol a = unknown("a", 0);
        Symbol b = unknown("b", 0);
        Symbol c = unknown("c", 0);
        Symbol d = unknown("d", 0);
        solving(List.of(a, b, c, d), List.of(), minus(times(a, c), b), minus(times(a, d), b));
        assertZeroUnlike(times(a, minus(c, d)), minus(c, d));
    }

    @Test
    void linesThatMeetImplyARelation() {
        Symbol u = unknown("u", 1);
        solving(
                List.of(u),
                List.of(N),
                minus(times(at(u, 1), at(u, -1)), plus(at(u, 0), 1)),
                minus(at(u, 6), at(u, 0)));
        assertZeroUnlike(minus(call(u, 1), call(u, 0)), minus(call(u, 0), 1));
    }

    @Test
    void aFactorOfADifferentialEquationVanishesWithItsDerivatives() {
        Symbol f = unknown("f", 0, X);
        solving(List.of(f), List.of(), times(diff(f, X), minus(diff(f, X), f)));
        assertZeroUnlike(minus(diff(f, pow(X, 3)), diff(f, X)), minus(diff(f, pow(X, 3)), f));
    }

    @Test
    void everyCaseOfOneSystemMeetsTheWideWindowOfAnother() {
        Symbol z = bit("z");
        Term zero = call(ending(), 3);
        assertZeroUnlike(plus(minus(z, pow(z, 2)), zero), plus(z, zero));
        assertZeroUnlike(plus(zero, minus(z, pow(z, 2))), plus(zero, minus(z, 1)));
        Symbol w = bit("w");
        assertZeroUnlike(times(z, w, minus(z, w)), times(z, minus(z, w)));
    }

    @Test
    void aDivisorAndALeadingCoefficientAreTestedOnTheWideWindow() {
        Symbol u = ending();
        assertThatThrownBy(() -> isZero(over(call(u, 3), call(u, 3)), -1)).isInstanceOf(ZeroDivisor.class);
        assertThat(isZero(over(call(u, 2), call(u, 2)), -1)).isTrue();
        assertThat(isZero(over(H, plus(call(u, 3), H)), -1, bigO(H, 1))).isTrue();
        assertThat(isZero(over(H, plus(call(u, 2), H)), -1, bigO(H, 1))).isFalse();
    }

    @Test
    void aDivisorThatIsZeroInOneCaseIsRefusedWhicheverSystemComesFirst() {
        Symbol z = bit("z");
        Symbol w = bit("w");
        Term quotient = minus(over(z, z), 1);
        Term zero = minus(pow(w, 2), w);
        assertThatThrownBy(() -> isZero(quotient, zero)).hasMessageContaining("z = 0");
        assertThatThrownBy(() -> isZero(zero, quotient)).hasMessageContaining("z = 0");
    }

    @Test
    void aLineThatDividesByAnEarlierZeroHasNoSolutionHoweverFarOff() {
        assertThatThrownBy(() -> isZero(stepDividedBy(ending()))).hasMessageContaining("no generic solution");
        assertThat(isZero(stepDividedBy(recurrence(u -> minus(at(u, 1), times(2, at(u, 0)))))))
                .isTrue();
    }

    /** Returns the line v(n+1) = v(n)/u(n) at n = 6, on its solutions. */
    private static Term stepDividedBy(Symbol u) {
        Symbol v = unknown("v", 1);
        solving(List.of(v), List.of(N), minus(at(v, 1), over(at(v, 0), at(u, 0))));
        return minus(call(v, 7), over(call(v, 6), call(u, 6)));
    }

    @Test
    void aConditionThatAnEarlierStatementRulesOutIsRefused() {
        Symbol u = ending();
        Symbol z = unknown("z", 1);
        solving(List.of(z), List.of(N), times(at(u, 0), minus(at(z, 0), 1)));
        assertThat(isZero(call(z, 1), -1)).isTrue();
        assertThatThrownBy(() -> isZero(call(z, 4), -1)).hasMessageContaining("is zero on every solution");
    }

    @Test
    void aCoefficientThatMayBeZeroInDisguiseIsRefused() {
        for (Term hidden : List.of(
                minus(sqrt(exp(1)), exp(over(1, 2))), plus(builtin("arctan", K), builtin("arctan", times(-1, K))))) {
            Symbol d = unknown("d", 0);
            solving(List.of(d), List.of(), times(hidden, d));
            assertThatThrownBy(() -> isZero(d)).hasMessageContaining("cannot be told");
        }
        Symbol d = unknown("d", 0);
        solving(List.of(d), List.of(), times(plus(sqrt(exp(1)), 1), d));
        assertZeroUnlike(d, minus(d, 1));
    }

    @Test
    void eachCaseMayTakeItsOwnSigns() {
        Symbol z = bit("z");
        Term root = sqrt(pow(K, 2));
        ClaimLayout.Purpose upToSigns = ClaimLayout.Purpose.HOLD_UP_TO_SIGNS;
        assertThat(Claims.holds(query(upToSigns, root, times(K, minus(times(2, z), 1)))))
                .isTrue();
        assertThat(Claims.holds(query(upToSigns, root, times(K, z)))).isFalse();
    }

    @Test
    void aSampleAndAValueShowTheRelationsOfTheWideWindow() {
        Symbol u = ending();
        assertThat(Claims.holds(query(ClaimLayout.Purpose.SAMPLE, call(u, 3)))).isTrue();
        assertThat(Claims.holds(query(ClaimLayout.Purpose.SAMPLE, call(u, 2)))).isFalse();
        assertThat(written(call(u, 3))).isEqualTo("0");
        Symbol z = unknown("z", 0);
        solving(List.of(z), List.of(), minus(pow(z, 3), z));
        assertThatThrownBy(() -> written(call(z))).hasMessageContaining("not the same in all");
    }

    @Test
    void whatCannotBeSolvedIsRefused() {
        Symbol cubic = recurrence(u -> plus(pow(at(u, 1), 3), pow(at(u, 0), 3), 1));
        assertThatThrownBy(() -> isZero(call(cubic, 0))).hasMessageContaining("cannot be solved for anything");
        Symbol doubling = recurrence(u -> minus(call(u, times(2, N)), at(u, 0)));
        assertThatThrownBy(() -> isZero(call(doubling, 0))).hasMessageContaining("at fixed shifts");
        Symbol v = unknown("v", 1);
        solving(List.of(v), List.of(N), minus(at(v, 1), at(v, 0)), minus(at(v, 1), plus(at(v, 0), 1)));
        assertThatThrownBy(() -> isZero(call(v, 0))).hasMessageContaining("no generic solution");
        Symbol roots = recurrence(u -> minus(pow(at(u, 1), 2), plus(pow(at(u, 0), 2), at(u, 0))));
        assertThatThrownBy(() -> isZero(call(roots, 0), call(roots, 12)))
                .isInstanceOfSatisfying(
                        Fault.class,
                        fault -> assertThat(fault.passes(Limit.WINDOW)).isTrue());
    }

    @Test
    void aFlowMustPreserveTheLines() {
        Symbol time = TermKit.time("s");
        Symbol kept = recurrence(u -> minus(at(u, 1), times(2, at(u, 0))));
        TermKit.flows(kept, TermKit.along(time, TermKit.clause(call(kept, N), at(kept, 1))));
        assertZeroUnlike(minus(diff(call(kept, 0), time), times(2, call(kept, 0))), call(kept, 0));
        Symbol broken = recurrence(u -> minus(at(u, 1), times(2, at(u, 0))));
        TermKit.flows(broken, TermKit.along(time, TermKit.clause(call(broken, N), pow(at(broken, 0), 2))));
        assertThatThrownBy(() -> isZero(call(broken, 0))).hasMessageContaining("does not preserve");
    }
}
