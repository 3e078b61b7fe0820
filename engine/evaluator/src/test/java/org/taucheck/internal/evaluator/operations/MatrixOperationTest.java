package org.taucheck.internal.evaluator.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taucheck.internal.evaluator.BuiltinKit.builtin;
import static org.taucheck.internal.evaluator.Evaluated.assertAgree;
import static org.taucheck.internal.evaluator.Evaluated.assertRefused;
import static org.taucheck.internal.evaluator.Evaluated.assertUndefined;
import static org.taucheck.internal.evaluator.Evaluated.rationals;
import static org.taucheck.internal.evaluator.Evaluated.value;
import static org.taucheck.internal.evaluator.Evaluated.valueIn;
import static org.taucheck.internal.terms.TermKit.array;
import static org.taucheck.internal.terms.TermKit.call;
import static org.taucheck.internal.terms.TermKit.index;
import static org.taucheck.internal.terms.TermKit.loop;
import static org.taucheck.internal.terms.TermKit.matrix;
import static org.taucheck.internal.terms.TermKit.minus;
import static org.taucheck.internal.terms.TermKit.neg;
import static org.taucheck.internal.terms.TermKit.over;
import static org.taucheck.internal.terms.TermKit.param;
import static org.taucheck.internal.terms.TermKit.plus;
import static org.taucheck.internal.terms.TermKit.pow;
import static org.taucheck.internal.terms.TermKit.prod;
import static org.taucheck.internal.terms.TermKit.sum;
import static org.taucheck.internal.terms.TermKit.times;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.internal.algebra.rings.Bounds;
import org.taucheck.internal.evaluator.Oracle;
import org.taucheck.internal.evaluator.PolynomialRecording;
import org.taucheck.internal.evaluator.circuit.Replay;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

class MatrixOperationTest {
    private final Binder i = index("i");
    private final Binder j = index("j");
    private final Binder k = index("k");
    private final Symbol a = array("a", 2);
    private final Symbol b = array("b", 2);
    private final Symbol q = param("q");

    private Term table(Object entry, int rows, int columns) {
        return matrix(entry, loop(i, 1, rows), loop(j, 1, columns));
    }

    private Term table(Symbol array, int order) {
        return table(call(array, i, j), order, order);
    }

    @Test
    void sumsAndMultiplesAreTakenEntryByEntry() {
        assertThat(value(plus(0, times(q, table(a, 2)), neg(over(neg(table(b, 2)), 3)))))
                .isEqualTo(Oracle.of(table(plus(times(q, call(a, i, j)), over(call(b, i, j), 3)), 2, 2)));
    }

    @Test
    void aProductTakesRowsTimesColumns() {
        Term entry = sum(times(call(a, i, k), call(b, k, j)), loop(k, 1, 3));
        assertThat(value(times(table(call(a, i, j), 2, 3), table(call(b, i, j), 3, 4))))
                .isEqualTo(Oracle.of(table(entry, 2, 4)));
        assertAgree(times(table(a, 3), table(b, 3)), table(entry, 3, 3), times(table(b, 3), table(a, 3)));
    }

    @Test
    void powersAndLoopsMultiplyInOrder() {
        Term m = table(a, 2);
        assertAgree(pow(m, 5), times(m, m, m, m, m), pow(m, 4));
        assertAgree(pow(m, 0), builtin("identity", 2), m);
        assertAgree(
                prod(table(call(a, k, plus(i, j)), 2, 2), loop(k, 1, 2)),
                times(table(call(a, 1, plus(i, j)), 2, 2), table(call(a, 2, plus(i, j)), 2, 2)),
                times(table(call(a, 2, plus(i, j)), 2, 2), table(call(a, 1, plus(i, j)), 2, 2)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void anInverseIsTheSameByEliminationAndByCofactors(int order) {
        Term zeroInTheCorner = table(times(call(a, i, j), minus(plus(i, j), order == 1 ? 0 : 2)), order, order);
        Term inverse = pow(zeroInTheCorner, -1);
        assertAgree(times(inverse, zeroInTheCorner), builtin("identity", order), zeroInTheCorner);
        Term corner = builtin("entry", inverse, 1, order);
        assertThat(Replay.over(rationals()).of(new PolynomialRecording().gate(corner)))
                .isEqualTo(value(corner));
        assertThat(((Bounds.Bound) valueIn(Bounds.draw(), corner)).degree()).isGreaterThanOrEqualTo(order - 1);
    }

    @Test
    void anInverseOfNumbersCanServeAsAnIndex() {
        Term hilbert = table(over(1, plus(i, j, -1)), 3, 3);
        assertAgree(call(a, 0, builtin("entry", pow(hilbert, -1), 2, 2)), call(a, 0, 192), call(a, 0, 191));
    }

    @Test
    void whatMatricesCannotDoIsRefusedByName() {
        Term square = table(a, 2);
        Term wide = table(q, 2, 3);
        assertRefused(plus(square, wide), "a 2 by 2 matrix and a 2 by 3 matrix cannot be added");
        assertRefused(times(wide, square), "a 2 by 3 matrix cannot multiply a 2 by 2 matrix");
        assertRefused(plus(square, 1), "identity(2)");
        assertRefused(over(square, square), "a matrix cannot divide");
        assertRefused(pow(q, square), "a matrix cannot be an exponent");
        assertRefused(pow(wide, 2), "only a square matrix has powers");
        assertUndefined(pow(table(q, 2, 2), -1), "has no inverse");
    }
}
