package org.taucheck.internal.evaluator.matrices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taucheck.internal.evaluator.Evaluated.assertPasses;
import static org.taucheck.internal.evaluator.Evaluated.assertRefused;
import static org.taucheck.internal.evaluator.Evaluated.assertUndefined;
import static org.taucheck.internal.evaluator.Evaluated.value;
import static org.taucheck.internal.terms.TermKit.any;
import static org.taucheck.internal.terms.TermKit.array;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.det;
import static org.taucheck.internal.terms.TermKit.each;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.list;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.op;
import static org.taucheck.internal.terms.TermKit.over;
import static org.taucheck.internal.terms.TermKit.pf;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.range;
import static org.taucheck.internal.terms.TermKit.times;

import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.evaluator.Oracle;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

/** Each way to take a minor, against the expansion along a row. Windows are held against these in the test of strips. */
class MinorNodeTest {
    private final Binder i = any("i");
    private final Binder j = any("j");
    private final Binder n = index("n");
    private final Symbol a = array("a", 2);
    private final Symbol x = array("x", 1);

    private void assertMeantAtEveryOrder(Term entry, Term rows, Term columns) {
        Oracle.assertMeant(each(det(entry, loop(i, rows), loop(j, columns)), loop(n, list(0, 2, 6, 5, 6))));
        Oracle.assertMeant(each(pf(entry, loop(i, rows), loop(j, columns)), loop(n, list(0, 4, 6, 8, 6))));
    }

    @Test
    void ordersShareAnEliminationByTheirLabels() {
        assertMeantAtEveryOrder(call(a, i, j), range(1, n), range(1, n));
        assertThat(value(det(call(a, i, j), loop(i, 1, 6), loop(j, 1, 6))))
                .isNotEqualTo(Oracle.of(det(call(a, i, j), loop(i, 1, 6), loop(j, op(Operator.RANGE, 6, 1, -1)))));
    }

    @Test
    void labelsMayDescendOrDifferBetweenRowsAndColumns() {
        assertMeantAtEveryOrder(call(a, i, j), op(Operator.RANGE, n, 1, -1), op(Operator.RANGE, n, 1, -1));
        assertMeantAtEveryOrder(call(a, i, j), range(1, n), range(n, plus(n, n, -1)));
    }

    @Test
    void entriesMayDependOnTheOrderAndColumnsOnTheRow() {
        assertMeantAtEveryOrder(call(a, i, plus(j, n)), range(1, n), range(1, n));
        assertMeantAtEveryOrder(call(a, i, j), range(1, n), range(i, plus(i, n, -1)));
    }

    @Test
    void rowsMayBeGenericValues() {
        Binder k = index("k");
        assertMeantAtEveryOrder(pow(i, j), each(call(x, k), loop(k, 1, n)), range(1, n));
    }

    @Test
    void entriesMayBeNumbersAndTheMatrixSingular() {
        assertMeantAtEveryOrder(over(1, plus(i, j, j)), range(1, n), range(1, n));
        assertMeantAtEveryOrder(times(call(x, i), minus(j, 2)), range(1, n), range(1, n));
    }

    @Test
    void aSharedEliminationStillMeetsAnEntryThatIsUndefined() {
        Term entry = over(call(a, i, j), minus(j, 7));
        assertUndefined(each(det(entry, loop(i, 1, n), loop(j, 1, n)), loop(n, 5, 7)), "j - 7");
    }

    @Test
    void aMinorOfTheWrongShapeIsRefused() {
        assertRefused(det(1, loop(i, 1, 2), loop(j, 1, 1)), "2 rows and 1 column");
        assertRefused(det(1, loop(i, 1, 2), loop(j, i, 2)), "2 rows and 1 column");
        assertRefused(pf(1, loop(i, 1, 3), loop(j, 1, 3)), "a Pfaffian of 3 labels");
        assertPasses(
                Limit.LIST_SIZE, new SizeLimits(9, 9, 10, 99, 999), det(1, loop(i, 1, 9), loop(j, 1, 9)), "order 9");
    }
}
