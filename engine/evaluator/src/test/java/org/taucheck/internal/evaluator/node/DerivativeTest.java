package org.taucheck.internal.evaluator.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taucheck.internal.evaluator.BuiltinKit.builtin;
import static org.taucheck.internal.evaluator.Evaluated.assertAgree;
import static org.taucheck.internal.evaluator.Evaluated.assertPasses;
import static org.taucheck.internal.evaluator.Evaluated.assertRefused;
import static org.taucheck.internal.evaluator.Evaluated.rationals;
import static org.taucheck.internal.evaluator.Evaluated.value;
import static org.taucheck.internal.terms.TermKit.any;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.det;
import static org.taucheck.internal.terms.TermKit.diff;
import static org.taucheck.internal.terms.TermKit.function;
import static org.taucheck.internal.terms.TermKit.hirota;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.list;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.matrix;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.neg;
import static org.taucheck.internal.terms.TermKit.over;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.sum;
import static org.taucheck.internal.terms.TermKit.times;
import static org.taucheck.internal.terms.TermKit.variable;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.evaluator.PolynomialRecording;
import org.taucheck.internal.evaluator.circuit.Replay;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

class DerivativeTest {
    private final Symbol x = variable("x");
    private final Symbol y = variable("y");
    private final Binder i = index("i");
    private final Binder j = index("j");

    @Test
    void derivativesFollowTheRulesOfCalculus() {
        Term f = over(times(pow(x, 3), y), plus(1, y));
        Term mixed = over(times(6, x), pow(plus(1, y), 2));
        assertAgree(diff(f, pow(x, 2), y), mixed, neg(mixed));
        assertAgree(diff(diff(f, y, x), x), mixed, f);
        assertAgree(diff(f, pow(x, 0)), f, 0);
        assertAgree(diff(f, x, pow(x, 3)), 0, 1);
    }

    @Test
    void hirotasOperatorIsASumWithSigns() {
        Term f = plus(pow(x, 3), times(x, y, y));
        Term g = over(y, plus(x, 1));
        Term once = minus(times(diff(f, x), g), times(f, diff(g, x)));
        assertAgree(hirota(f, g, x), once, neg(once));
        Term mixed = plus(
                times(diff(f, x, y), g),
                neg(times(diff(f, x), diff(g, y))),
                neg(times(diff(f, y), diff(g, x))),
                times(f, diff(g, x, y)));
        assertAgree(hirota(f, g, x, y), mixed, diff(times(f, g), x, y));
        Term twice = plus(times(diff(f, x, x), g), times(-2, diff(f, x), diff(g, x)), times(f, diff(g, x, x)));
        assertAgree(hirota(f, g, pow(x, 2)), twice, once);
    }

    @Test
    void matricesAreDifferentiatedByEntriesAndKeepTheirOrder() {
        Term f = matrix(pow(x, times(i, j)), loop(i, 1, 2), loop(j, 0, 1));
        Term g = builtin("transpose", f);
        assertAgree(diff(f, x), matrix(diff(pow(x, times(i, j)), x), loop(i, 1, 2), loop(j, 0, 1)), f);
        assertAgree(hirota(f, g, x), minus(times(diff(f, x), g), times(f, diff(g, x))), neg(hirota(g, f, x)));
    }

    @Test
    void aVariableThatHoldsAFunctionIsDifferentiatedAsThatFunction() {
        Binder u = any("u");
        assertAgree(call(function("D", List.of(u), diff(u, x)), pow(x, 3)), times(3, x, x), 0);
        assertAgree(sum(diff(u, x), loop(u, list(5, times(x, y), times(x, x)))), plus(y, x, x), 0);
        assertAgree(sum(call(function("D", List.of(u), diff(u, x)), pow(x, i)), loop(i, 1, 2)), plus(1, x, x), 2);
    }

    @Test
    void aLargeMinorIsDifferentiatedAlikeInARecording() {
        Term minor = det(pow(plus(times(i, x), 1), j), loop(i, 1, 5), loop(j, 0, 4));
        Term slope = diff(minor, x);
        assertAgree(slope, times(2880, pow(x, 9)), times(288, pow(x, 9)));
        assertThat(Replay.over(rationals()).of(new PolynomialRecording().gate(slope)))
                .isEqualTo(value(slope));
    }

    @Test
    void ordersOutOfReachAreRefused() {
        assertRefused(diff(x, pow(x, -1)), "a derivative has the order -1");
        assertPasses(Limit.LIST_SIZE, SizeLimits.DEFAULT, diff(x, pow(x, 1L << 40)), "a product of derivatives");
        assertPasses(Limit.LIST_SIZE, SizeLimits.DEFAULT, diff(x, pow(x, 2000)), "a derivative of this order");
    }
}
