package org.taucheck.internal.evaluator.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taucheck.internal.evaluator.Evaluated.assertPasses;
import static org.taucheck.internal.evaluator.Evaluated.assertRefused;
import static org.taucheck.internal.evaluator.Evaluated.evaluate;
import static org.taucheck.internal.evaluator.Evaluated.rationals;
import static org.taucheck.internal.evaluator.Evaluated.shown;
import static org.taucheck.internal.terms.TermKit.any;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.each;
import static org.taucheck.internal.terms.TermKit.label;
import static org.taucheck.internal.terms.TermKit.list;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.op;
import static org.taucheck.internal.terms.TermKit.param;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.range;
import static org.taucheck.internal.terms.TermKit.sum;
import static org.taucheck.internal.terms.TermKit.when;

import java.math.BigInteger;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.evaluator.Oracle;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

class ListsTest {
    private static final SizeLimits TEN_ITEMS = new SizeLimits(9, 9, 10, 999, 9999);
    private static final BigInteger HUGE = BigInteger.ONE.shiftLeft(70);

    private final Binder i = any("i");
    private final Binder j = any("j");
    private final Symbol d = label("d", 0);

    private String chosen(Term items, Term guard) {
        return shown(each(i, loop(i, items), when(guard)));
    }

    @Test
    void aRangeHasBothItsEndsWhereTheStepMeetsThem() {
        for (int step : new int[] {1, 2, -1, -3}) {
            Oracle.assertMeant(each(list(op(Operator.RANGE, i, j, step), 99), loop(i, -3, 3), loop(j, -3, 3)));
        }
        assertThat(shown(each(minus(i, HUGE), loop(i, op(Operator.RANGE, HUGE, minus(HUGE, 5), -2)))))
                .isEqualTo("[0, -2, -4]");
        assertRefused(op(Operator.RANGE, 1, 2, 0), "the step of this range is 0");
    }

    @Test
    void bracketsSpliceTheirLists() {
        assertThat(shown(list(d, list(), list(1, range(2, 3)), call(label("star", 1), 4))))
                .isEqualTo("[d, 1, 2, 3, star(4)]");
        assertRefused(call(label("star", 1), HUGE), "below 2^62");
    }

    @Test
    void listsAndLoopsKeepToTheLimitOnItems() {
        assertThat(evaluate(rationals(), sum(i, loop(i, 1, 10)), TEN_ITEMS, evaluation -> {}))
                .isEqualTo(new BigFraction(55));
        assertPasses(Limit.LIST_SIZE, TEN_ITEMS, sum(i, loop(i, 1, 11)), "10 items");
        assertPasses(Limit.LIST_SIZE, TEN_ITEMS, sum(i, loop(i, 1, 3), loop(j, 1, 4)), "10 items");
        assertPasses(Limit.LIST_SIZE, TEN_ITEMS, list(range(1, 6), range(1, 5)), "10 items");
    }

    @Test
    void conditionsCompareLabelsAndLargeIntegers() {
        assertThat(chosen(list(1, d), op(Operator.EQUAL, i, d))).isEqualTo("[d]");
        assertThat(chosen(list(1, d), op(Operator.UNEQUAL, d, i))).isEqualTo("[1]");
        assertThat(chosen(list(1, d), op(Operator.IN, i, list(d, 2)))).isEqualTo("[d]");
        assertThat(chosen(list(1, HUGE), op(Operator.LESS, i, HUGE))).isEqualTo("[1]");
        assertThat(chosen(range(0, 3), op(Operator.ODD, plus(i, HUGE)))).isEqualTo("[1, 3]");
    }

    @Test
    void noConditionTurnsOnGenericData() {
        Symbol q = param("q");
        for (Term guard : List.of(
                op(Operator.EQUAL, q, 1),
                op(Operator.EQUAL, q, d),
                op(Operator.IN, i, list(q)),
                op(Operator.IN, q, range(0, 1)),
                op(Operator.EVEN, q))) {
            assertRefused(each(i, loop(i, 0, 1), when(guard)), "depends on generic data");
        }
    }
}
