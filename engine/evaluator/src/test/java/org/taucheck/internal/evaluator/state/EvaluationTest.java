package org.taucheck.internal.evaluator.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.taucheck.internal.evaluator.BuiltinKit.sqrt;
import static org.taucheck.internal.evaluator.Evaluated.assertPasses;
import static org.taucheck.internal.evaluator.Evaluated.assertRefused;
import static org.taucheck.internal.evaluator.Evaluated.evaluate;
import static org.taucheck.internal.evaluator.Evaluated.rationals;
import static org.taucheck.internal.evaluator.Evaluated.value;
import static org.taucheck.internal.evaluator.Evaluated.valueIn;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.clause;
import static org.taucheck.internal.terms.TermKit.define;
import static org.taucheck.internal.terms.TermKit.det;
import static org.taucheck.internal.terms.TermKit.function;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.onLine;
import static org.taucheck.internal.terms.TermKit.op;
import static org.taucheck.internal.terms.TermKit.over;
import static org.taucheck.internal.terms.TermKit.param;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.range;
import static org.taucheck.internal.terms.TermKit.sum;
import static org.taucheck.internal.terms.TermKit.times;

import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.evaluator.PolynomialRecording;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

class EvaluationTest {
    private static final SizeLimits SMALL = new SizeLimits(9, 100, 1000, 50_000, 500);

    private final Binder i = index("i");
    private final Binder j = index("j");
    private final Symbol f = function("f", 1);

    @Test
    void aNumberThatWentIntoTheRingIsFoundAgainWhenAnIndexNeedsIt() {
        Term huge = pow(2, 20_000);
        SeededData data = new SeededData(1, 0, 0);
        assertThat(valueIn(data.draw(), huge)).isEqualTo(data.field().pow(2L, 20_000));
        assertThat(valueIn(data.draw(), range(1, over(times(huge, 2), huge)))).isEqualTo(List.of(1L, 2L));
        assertThat(valueIn(data.draw(), range(1, det(pow(i, j), loop(i, 1, 2), loop(j, 1, 2)))))
                .isEqualTo(List.of(1L, 2L));
        assertPasses(Limit.INTEGER_BITS, SMALL, range(1, pow(2, 60_000)), "50000 bits");
    }

    @Test
    void aCallThatNeedsItselfIsShownAsACycle() {
        define(f, clause(call(f, i), call(f, minus(1, i))));
        assertRefused(call(f, 0), "f(0) needs itself: f(0), f(1), f(0)");
    }

    @Test
    void recursionMayGoAsDeepAsItsLimit() {
        define(f, clause(call(f, 0), 0), clause(call(f, i), plus(call(f, minus(i, 1)), 1)));
        assertThat(evaluate(rationals(), call(f, 99), SMALL, evaluation -> {})).isEqualTo(new BigFraction(99));
        assertPasses(Limit.RECURSION, SMALL, call(f, 100), "does not end within 100 calls: f(100), f(99)");
    }

    @Test
    void aLongChainOfCallsIsShownByItsEnds() {
        define(f, clause(call(f, i), call(f, minus(i, 1)), op(Operator.GREATER, i, 0)));
        assertRefused(
                call(f, 9),
                "no clause gives f(0)",
                "in f(1), for f(2), for f(3), for f(4), for ..., for f(9), for the test.");
    }

    @Test
    void loopsThatCannotFinishAreRefusedBeforeTheyHaveRun() {
        Term inner = sum(j, loop(j, 1, 100));
        assertThat(evaluate(rationals(), sum(inner, loop(i, 1, 4)), SMALL, evaluation -> {}))
                .isEqualTo(new BigFraction(20_200));
        assertPasses(Limit.LOOP_STEPS, SMALL, sum(inner, loop(i, 1, 990)), "about 10^5 steps");
    }

    @Test
    void onlyARecordingTakesARoot() {
        Term root = onLine(2, sqrt(param("q")));
        assertThatThrownBy(() -> value(root))
                .isInstanceOfSatisfying(
                        RecordingNeeded.class,
                        needed -> assertThat(needed.refusal())
                                .hasMessageContainingAll("test.tau:2:1", "sqrt(q) has no value"));
        assertThat(new PolynomialRecording().written(root)).isEqualTo("sqrt(q)");
    }
}
