package org.taucheck.internal.evaluator.builtins;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.taucheck.internal.evaluator.matrices.Blocks;
import org.taucheck.internal.evaluator.operations.BinaryOperation;
import org.taucheck.internal.evaluator.operations.MatrixOperation;
import org.taucheck.internal.evaluator.operations.MinorValues;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.MatrixValue;
import org.taucheck.internal.evaluator.value.ValueList;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Term;

/** The built-in functions that make or take matrices. */
final class MatrixFunctions {
    private MatrixFunctions() {}

    static Object ofRows(BuiltinCall call) {
        List<ValueList> rows = new ArrayList<>();
        for (int i = 0; i < call.arguments.length; i++) {
            Location place = call.arguments[i].place;
            Term written = place.term();
            if (call.arguments.length == 1
                    && written.is(Operator.LIST)
                    && !written.parts().isEmpty()
                    && written.parts().stream().allMatch(row -> row.is(Operator.LIST))) {
                place.matrix(call.s, call.frame, call.value(0));
            }
            rows.add(call.list(i));
            if (rows.get(i).size() != rows.get(0).size()) {
                throw place.fault(
                        call.s,
                        call.frame,
                        "this row has " + rows.get(i).size() + " entries, and the first has "
                                + rows.get(0).size(),
                        "");
            }
        }
        call.place.checkListSize(call.s, call.frame, (double) rows.get(0).size());
        return Blocks.joined(
                call.s,
                call.frame,
                new MatrixValue(
                        rows.size(),
                        (int) rows.get(0).size(),
                        (i, j) -> rows.get(i).get(j)),
                call.place);
    }

    static Object identity(BuiltinCall call) {
        int order = call.count(0);
        if (order < 0) {
            throw call.fault("there is no matrix of order " + order, "Narrow the range.");
        }
        MinorValues.checkSize(call.s, call.frame, order, order, call.place);
        return MatrixValue.identity(order);
    }

    static Object transpose(BuiltinCall call) {
        MatrixValue a = call.matrix(0);
        return new MatrixValue(a.columns, a.rows, (i, j) -> a.at(j, i));
    }

    static Object kronecker(BuiltinCall call) {
        MatrixValue a = call.matrix(0);
        MatrixValue b = call.matrix(1);
        MinorValues.checkSize(call.s, call.frame, (long) a.rows * b.rows, (long) a.columns * b.columns, call.place);
        return new MatrixValue(
                a.rows * b.rows,
                a.columns * b.columns,
                (i, j) -> call.apply(
                        a.at(i / b.rows, j / b.columns), BinaryOperation.Kind.TIMES, b.at(i % b.rows, j % b.columns)));
    }

    static Object entry(BuiltinCall call) {
        MatrixValue a = call.matrix(0);
        BigInteger i = call.integer(1);
        BigInteger j = call.integer(2);
        if (i.min(j).signum() <= 0
                || i.compareTo(BigInteger.valueOf(a.rows)) > 0
                || j.compareTo(BigInteger.valueOf(a.columns)) > 0) {
            throw call.fault(
                    a.shape() + " has no entry (" + i + ", " + j + ")", "Rows and columns are counted from 1.");
        }
        return a.at(i.intValue() - 1, j.intValue() - 1);
    }

    static Object trace(BuiltinCall call) {
        MatrixValue a = square(call);
        Object sum = ExactValue.Int.ZERO;
        for (int i = 0; i < a.rows; i++) {
            sum = call.apply(sum, BinaryOperation.Kind.PLUS, a.at(i, i));
        }
        return sum;
    }

    static Object determinant(BuiltinCall call) {
        return MatrixOperation.minor(call.s, call.frame, false, square(call), call.place);
    }

    static Object pfaffian(BuiltinCall call) {
        MatrixValue a = square(call);
        if (a.rows % 2 == 1) {
            throw call.fault("a Pfaffian needs an even order, and this is " + a.shape(), "");
        }
        for (int i = 0; i < a.rows && call.s.comparesValues; i++) {
            for (int j = i; j < a.rows; j++) {
                if (!call.s.vanishes(call.place.element(
                        call.s, call.frame, call.apply(a.at(i, j), BinaryOperation.Kind.PLUS, a.at(j, i))))) {
                    throw call.fault(
                            "this matrix is not skew at the entry (" + (i + 1) + ", " + (j + 1) + ")",
                            "To read only the entries above the diagonal, write pf(EXPR for i in L, j in L).");
                }
            }
        }
        return MatrixOperation.minor(call.s, call.frame, true, a, call.place);
    }

    private static MatrixValue square(BuiltinCall call) {
        MatrixValue a = call.matrix(0);
        if (a.rows != a.columns) {
            throw call.fault("a square matrix is needed here, and this is " + a.shape(), "");
        }
        return a;
    }
}
