package org.taucheck.internal.evaluator.strips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taucheck.internal.evaluator.BuiltinKit.builtin;
import static org.taucheck.internal.evaluator.Evaluated.valueIn;
import static org.taucheck.internal.terms.TermKit.any;
import static org.taucheck.internal.terms.TermKit.array;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.clause;
import static org.taucheck.internal.terms.TermKit.define;
import static org.taucheck.internal.terms.TermKit.det;
import static org.taucheck.internal.terms.TermKit.each;
import static org.taucheck.internal.terms.TermKit.family;
import static org.taucheck.internal.terms.TermKit.function;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.label;
import static org.taucheck.internal.terms.TermKit.list;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.neg;
import static org.taucheck.internal.terms.TermKit.op;
import static org.taucheck.internal.terms.TermKit.over;
import static org.taucheck.internal.terms.TermKit.param;
import static org.taucheck.internal.terms.TermKit.pf;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.range;
import static org.taucheck.internal.terms.TermKit.times;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.Bounds;
import org.taucheck.internal.algebra.rings.Bulk;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.VariableSlots;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;

/** Holds matrices that are filled a line at a time, or taken as windows, against those read entry by entry. */
class StripTest {
    private static final SeededData DATA = new SeededData(5, 0, 0);
    private static final Binder I = index("i");
    private static final Binder J = index("j");
    private static final Binder K = index("k");
    private static final Binder M = index("m");
    private static final Binder N = index("n");
    private static final Symbol Q = param("q");
    private static final Symbol A = array("a", 2);
    private static final Symbol B = array("b", Symmetry.SKEW);
    private static final Symbol X = array("x", 1);
    private static final Symbol D = label("d", 0);
    private static final Symbol E = label("e", 0);
    private static final Symbol STAR = label("star", 1);

    private static Term atSites(Term minor) {
        return each(minor, loop(K, 0, 2), loop(N, list(StripCache.LEAST_ORDER, StripCache.LEAST_ORDER + 2)));
    }

    private static Term minors(Term entry) {
        return list(det(entry, loop(I, 1, N), loop(J, 1, N)), pf(entry, loop(I, 1, N), loop(J, 1, N)));
    }

    private static Object outcome(DrawnData<?> draw, Term term) {
        try {
            return valueIn(draw, term);
        } catch (Fault | ZeroDivisor e) {
            return e.getMessage();
        }
    }

    private static Object sameInBulk(Term minor) {
        Term term = atSites(minor);
        Object plain = outcome(DATA.draw(), term);
        assertThat(outcome(Bulk.allowedIn(DATA.draw()), term)).as("%s", term).isEqualTo(plain);
        assertThat(outcome(Bulk.allowedIn(Bounds.draw()), term)).as("%s", term).isEqualTo(outcome(Bounds.draw(), term));
        return plain;
    }

    static Stream<Term> entries() {
        return Stream.of(
                call(A, plus(K, I), J),
                call(A, minus(K, I), plus(J, K)),
                plus(call(B, plus(I, K), plus(J, K)), call(X, plus(I, J, K, K))),
                plus(call(A, plus(I, N), J), K),
                neg(over(Q, minus(call(X, plus(I, K)), call(X, neg(J))))),
                pow(call(X, I), minus(K, times(2, J))),
                plus(pow(plus(call(X, J), call(X, neg(I))), -3), over(call(A, I, J), 3)),
                times(pow(-1, times(I, J)), pow(call(X, J), I)),
                plus(call(X, I), call(X, J), call(A, I, J), -1, Q, times(Q, J), I, I, times(call(X, J), call(A, J, I))),
                builtin("delta", plus(I, K), J));
    }

    @ParameterizedTest
    @MethodSource("entries")
    void anEntryGivesTheSameDeterminantAndPfaffian(Term entry) {
        assertThat(sameInBulk(minors(entry))).isInstanceOf(List.class);
    }

    @Test
    void clausesAreTakenInStretches() {
        Symbol f = function("f", 2);
        define(
                f,
                clause(call(f, I, I), 2),
                clause(call(f, I, 7), Q),
                clause(call(f, I, J), pow(call(X, I), J), op(Operator.LESS, I, J)),
                clause(call(f, I, J), call(A, I, J), op(Operator.EVEN, J)),
                clause(call(f, I, J), call(A, J, I)));
        assertThat(sameInBulk(det(call(f, plus(I, K), J), loop(I, 0, N), loop(J, list(-5, range(1, N))))))
                .isInstanceOf(List.class);
    }

    @Test
    void recursionMayRunAcrossTheLanesOrAlongThem() {
        Symbol f = function("f", 3);
        define(
                f,
                clause(call(f, I, J, 0), call(A, I, J)),
                clause(
                        call(f, I, J, M),
                        plus(call(f, I, minus(J, 1), minus(M, 1)), times(Q, call(f, I, plus(J, 1), minus(M, 1))))));
        Symbol g = function("g", 1);
        define(g, clause(call(g, 0), Q), clause(call(g, I), plus(times(call(g, minus(I, 1)), call(X, I)), 1)));
        assertThat(sameInBulk(minors(plus(call(f, I, J, K), call(g, plus(I, J))))))
                .isInstanceOf(List.class);
    }

    @Test
    void familiesMayMixIntegersAndLabelsAndUseSmallPfaffians() {
        Symbol p = family("P", 1);
        Term before = minus(M, 1);
        define(
                p,
                clause(call(p, 0, I, call(STAR, J)), call(A, I, J)),
                clause(
                        call(p, M, I, call(STAR, J)),
                        minus(call(p, before, D, E, I, call(STAR, plus(J, 1))), call(p, before, I, call(STAR, J)))),
                clause(call(p, M, D, call(STAR, J)), call(X, J)),
                clause(call(p, M, E, I), pow(Q, I)),
                clause(call(p, M, I, J), over(minus(I, J), plus(Q, M, times(builtin("abs", I), J)))),
                clause(call(p, M, any(Binder.BLANK), any(Binder.BLANK)), 0));
        Term stars = each(call(STAR, J), loop(J, op(Operator.RANGE, over(N, 2), 1, -1)));
        assertThat(sameInBulk(call(p, K, D, E, range(1, over(N, 2)), stars))).isInstanceOf(List.class);
    }

    @Test
    void aFaultIsExplainedAsItIsOneByOne() {
        Term undefined = over(call(A, I, J), minus(J, 25));
        assertThat(sameInBulk(minors(undefined))).asString().contains("the divisor j - 25 is zero");
        Symbol f = function("f", 2);
        define(f, clause(call(f, I, J), call(A, I, J), op(Operator.LESS, J, 26)));
        assertThat(sameInBulk(minors(call(f, I, J)))).asString().contains("no clause gives f(");
        Symbol p = family("P", 0);
        define(p, clause(call(p, I, J), plus(call(B, I, J), builtin("delta", plus(I, J), 51))));
        assertThat(outcome(Bulk.allowedIn(DATA.draw()), atSites(call(p, range(1, N)))))
                .asString()
                .contains("is not skew on (25, 26)");
    }

    @Test
    void theShortCutsSaveStepsAndTellShiftsApart() {
        Term sliding = each(
                det(call(A, plus(I, K), plus(J, M)), loop(I, 1, 40), loop(J, 1, 40)), loop(K, 0, 3), loop(M, 0, 3));
        DrawnData<Long> plain = DATA.draw();
        DrawnData<Long> bulk = Bulk.allowedIn(DATA.draw());
        assertThat((List<?>) valueIn(bulk, sliding))
                .isEqualTo(valueIn(plain, sliding))
                .doesNotHaveDuplicates();
        assertThat(bulk.steps()).isLessThan(plain.steps() * 2 / 3);
    }

    @Test
    void slopesSayHowATermMovesWithEachVariable() {
        VariableSlots slots = VariableSlots.EMPTY.with(I, 0).with(J, 1).with(K, 2);
        Slopes affine = new Slopes(new Location(call(STAR, minus(times(2, I), K)), slots));
        assertThat(List.of(affine.in(0), affine.in(1), affine.in(2))).containsExactly(2L, 0L, -1L);
        Slopes entry = new Slopes(new Location(call(A, plus(I, K), J), slots));
        assertThat(entry.reads(0) && !entry.isAffineIn(0)).isTrue();
        assertThat(entry.isSameAfterTrading(2, 0)).isTrue();
        assertThat(entry.isSameAfterTrading(2, 0, 1)).isFalse();
    }
}
