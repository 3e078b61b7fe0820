package org.taucheck.internal.evaluator.definitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taucheck.internal.evaluator.BuiltinKit.builtin;
import static org.taucheck.internal.evaluator.BuiltinKit.subs;
import static org.taucheck.internal.evaluator.Evaluated.assertAgree;
import static org.taucheck.internal.evaluator.Evaluated.assertRefused;
import static org.taucheck.internal.evaluator.Evaluated.datum;
import static org.taucheck.internal.evaluator.Evaluated.shown;
import static org.taucheck.internal.evaluator.Evaluated.value;
import static org.taucheck.internal.terms.TermKit.along;
import static org.taucheck.internal.terms.TermKit.arbitrary;
import static org.taucheck.internal.terms.TermKit.array;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.clause;
import static org.taucheck.internal.terms.TermKit.diff;
import static org.taucheck.internal.terms.TermKit.each;
import static org.taucheck.internal.terms.TermKit.flows;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.list;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.param;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.solving;
import static org.taucheck.internal.terms.TermKit.time;
import static org.taucheck.internal.terms.TermKit.times;
import static org.taucheck.internal.terms.TermKit.unknown;
import static org.taucheck.internal.terms.TermKit.variable;

import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.evaluator.Oracle;
import org.taucheck.internal.evaluator.PolynomialRecording;
import org.taucheck.internal.evaluator.state.RecordingNeeded;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.internal.terms.tree.Term;

class GenericArrayTest {
    private final Binder i = index("i");
    private final Binder j = index("j");
    private final Symbol t = time("t");
    private final Symbol u = time("u");
    private final Symbol f = array("f", 1);
    private final Symbol q = param("q");
    private final Symbol x = variable("x");

    private Symbol.Flow shift(Symbol time, int by) {
        return along(time, clause(call(f, i), call(f, plus(i, by))));
    }

    @Test
    void anEntryIsKnownByItsNameAndIndicesUpToSymmetry() {
        Symbol skew = array("b", Symmetry.SKEW);
        Oracle.assertMeant(each(
                list(call(skew, i, j), call(array("c", Symmetry.SYMMETRIC), i, j)), loop(i, -1, 1), loop(j, -1, 1)));
        assertThat(value(call(skew, 1L << 62, 0)))
                .isEqualTo(datum("b(0, 4611686018427387904)").negate());
    }

    @Test
    void flowsGiveDerivativesOfEveryOrder() {
        flows(f, shift(t, 1), shift(u, 2));
        assertAgree(diff(call(f, 0), pow(t, 3), pow(u, 2)), call(f, 7), call(f, 5));
        assertAgree(
                diff(times(q, call(f, 0), call(f, 1)), t),
                times(q, plus(pow(call(f, 1), 2), times(call(f, 0), call(f, 2)))),
                0);
        assertAgree(diff(call(f, 0), x), 0, 1);
    }

    @Test
    void aFlowIsZeroWhereNoClauseGivesItAndKeepsItsArraysSymmetry() {
        Symbol b = array("b", Symmetry.SKEW);
        flows(b, along(t, clause(call(b, 0, j), times(j, q))));
        assertAgree(list(diff(call(b, 2, 0), t), diff(call(b, 1, 2), t)), list(times(-2, q), 0), list(times(2, q), 0));
    }

    @Test
    void aFlowThatNeedsItsOwnDatumIsNoCycle() {
        flows(q, along(t, clause(call(q), pow(q, 2))));
        assertAgree(diff(q, pow(t, 70)), times(builtin("factorial", 70), pow(q, 71)), pow(q, 71));
    }

    @Test
    void flowsThatDoNotCommuteAreRefused() {
        flows(f, shift(t, 1), along(u, clause(call(f, i), times(i, call(f, i)))));
        assertRefused(diff(call(f, 0), t), "the flows t and u do not commute on f(0)");
        assertThatThrownBy(() -> new PolynomialRecording().gate(diff(call(f, 0), t)))
                .hasMessageContaining("do not commute");
        assertAgree(call(f, 0), call(array("f", 1), 0), 0);
    }

    @Test
    void aSettingActsAfterTheDerivativeAndCannotHideFlowsThatClash() {
        Symbol set = Symbol.of(Symbol.Kind.DATUM, "s", 0).setTo(BigFraction.TWO).build();
        flows(set, along(t, clause(call(set), pow(set, 2))));
        assertThat(shown(diff(set, pow(t, 2)))).isEqualTo("16");
        PolynomialRecording recording = new PolynomialRecording();
        assertThat(recording.written(diff(set, t))).isEqualTo("s^2");
        assertThat(recording.dataThatAreSet()).containsExactly(set);

        Symbol zero =
                Symbol.of(Symbol.Kind.DATUM, "z", 0).setTo(BigFraction.ZERO).build();
        flows(zero, along(t, clause(call(zero), zero)), along(u, clause(call(zero), pow(zero, 2))));
        assertRefused(diff(zero, t), "do not commute on z");
    }

    @Test
    void theDerivativesOfAnArbitraryFunctionAreDataOfTheirOwn() {
        Symbol y = variable("y");
        Term g = call(arbitrary("g", 1, x, y), 3);
        assertThat(value(list(g, diff(g, y, x, y), diff(diff(g, pow(y, 2)), x), diff(g, x, t))))
                .isEqualTo(List.of(
                        datum("g", 3), datum("diff(g(3), x, y^2)"), datum("diff(g(3), x, y^2)"), BigFraction.ZERO));
        assertThat(new PolynomialRecording().written(diff(subs(diff(g, y), q, 0), x)))
                .isEqualTo("diff(g(3), x, y)");
    }

    @Test
    void aRecordedDerivativeFollowsTheFlowsOfItsFunction() {
        Symbol heat = arbitrary("h", 0, x);
        flows(heat, along(t, clause(call(heat), diff(heat, pow(x, 2)))));
        assertThat(new PolynomialRecording().written(diff(subs(diff(heat, x), q, 0), t)))
                .isEqualTo("diff(h, x^3)");
    }

    @Test
    void aSolutionIsOnlyRecordedAndMustDependOnWhatItsEquationDoes() {
        Symbol y = variable("y");
        Symbol w = unknown("w", 0, x);
        solving(List.of(w), List.of(), minus(diff(w, x), y));
        PolynomialRecording recording = new PolynomialRecording();
        assertThatThrownBy(() -> value(w)).isInstanceOf(RecordingNeeded.class);
        assertThat(recording.written(plus(diff(w, x), diff(w, t)))).isEqualTo("diff(w, x)");
        assertThatThrownBy(() -> recording.gate(diff(w, y)))
                .hasMessageContaining("w may change with y, as its equation does");
    }
}
