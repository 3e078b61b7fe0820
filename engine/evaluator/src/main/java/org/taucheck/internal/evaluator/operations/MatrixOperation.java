package org.taucheck.internal.evaluator.operations;

import java.math.BigInteger;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.MatrixValue;

/** One of {@code + - * / ^} with a matrix for an operand. */
public final class MatrixOperation {
    private final Workspace s;
    private final long[] frame;
    private final BinaryOperation operation;
    private final BinaryOperation plus;
    private final BinaryOperation times;

    MatrixOperation(Workspace s, long[] frame, BinaryOperation operation) {
        this.s = s;
        this.frame = frame;
        this.operation = operation;
        this.plus = new BinaryOperation(BinaryOperation.Kind.PLUS, operation.whole, operation.left, operation.right);
        this.times = new BinaryOperation(BinaryOperation.Kind.TIMES, operation.whole, operation.left, operation.right);
    }

    /** Returns the determinant or the Pfaffian of a square matrix. */
    public static Object minor(Workspace s, long[] frame, boolean pfaffian, MatrixValue matrix, Location place) {
        if (matrix.rows == 0) {
            return ExactValue.Int.ONE;
        }
        Object number = MinorValues.ofNumbers(s, frame, pfaffian, matrix.rows, matrix::at, place);
        return number != null
                ? number
                : MinorValues.direct(s.draw, pfaffian, matrix.rows, (i, j) -> place.element(s, frame, matrix.at(i, j)));
    }

    Object apply(Object a, Object b) {
        if (a instanceof MatrixValue x && b instanceof MatrixValue y) {
            return switch (operation.kind) {
                case PLUS, MINUS -> sum(x, y);
                case TIMES -> product(x, y);
                case DIVIDE, POWER -> throw onTheRight();
            };
        }
        boolean first = a instanceof MatrixValue;
        MatrixValue matrix = (MatrixValue) (first ? a : b);
        Object scalar = first ? operation.right.scalar(s, frame, b) : operation.left.scalar(s, frame, a);
        if (operation.kind == BinaryOperation.Kind.PLUS || operation.kind == BinaryOperation.Kind.MINUS) {
            if (!scalar.equals(ExactValue.Int.ZERO)) {
                throw scalarAdded(s, frame, operation.whole, matrix);
            }
        } else if (operation.kind != BinaryOperation.Kind.TIMES && !first) {
            throw onTheRight();
        } else if (operation.kind == BinaryOperation.Kind.POWER) {
            return power(matrix, operation.right.integer(s, frame, scalar, "the exponent of a matrix"));
        }
        return matrix.map(entry -> operation.apply(s, frame, first ? entry : scalar, first ? scalar : entry));
    }

    /** Returns the error for a scalar other than 0 beside a matrix. */
    public static Fault scalarAdded(Workspace s, long[] frame, Location place, MatrixValue matrix) {
        return place.fault(
                s,
                frame,
                "a scalar and " + matrix.shape() + " cannot be added or compared",
                "Multiply the scalar by identity(" + matrix.rows
                        + "); an empty product is the scalar 1. Only 0 stands for a matrix.");
    }

    private Fault onTheRight() {
        return operation.kind == BinaryOperation.Kind.DIVIDE
                ? operation.right.fault(
                        s,
                        frame,
                        "a matrix cannot divide, since the order of the factors would be unclear",
                        "Write A*B^-1 or B^-1*A.")
                : operation.right.fault(
                        s,
                        frame,
                        "a matrix cannot be an exponent",
                        "For a nilpotent matrix, write out the sum of its powers.");
    }

    private MatrixValue sum(MatrixValue x, MatrixValue y) {
        if (!x.hasShapeOf(y)) {
            throw operation.whole.fault(s, frame, x.shape() + " and " + y.shape() + " cannot be added", "");
        }
        return new MatrixValue(x.rows, x.columns, (i, j) -> operation.apply(s, frame, x.at(i, j), y.at(i, j)));
    }

    private MatrixValue product(MatrixValue x, MatrixValue y) {
        if (x.columns != y.rows) {
            throw operation.whole.fault(
                    s,
                    frame,
                    x.shape() + " cannot multiply " + y.shape(),
                    "The first needs as many columns as the second has rows. A 1 by 1 matrix becomes a scalar by entry(A, 1, 1).");
        }
        MinorValues.checkSize(s, frame, x.rows, y.columns, operation.whole);
        return new MatrixValue(x.rows, y.columns, (i, j) -> {
            s.evaluation.draw.spend(1 + x.columns / 4);
            Object sum = ExactValue.Int.ZERO;
            for (int k = 0; k < x.columns; k++) {
                if (!x.at(i, k).equals(ExactValue.Int.ZERO) && !y.at(k, j).equals(ExactValue.Int.ZERO)) {
                    sum = plus.apply(s, frame, sum, times.apply(s, frame, x.at(i, k), y.at(k, j)));
                }
            }
            return sum;
        });
    }

    private MatrixValue power(MatrixValue matrix, BigInteger exponent) {
        if (matrix.rows != matrix.columns) {
            throw operation.left.fault(s, frame, "only a square matrix has powers, and this is " + matrix.shape(), "");
        }
        MatrixValue factor = exponent.signum() < 0 ? inverse(matrix) : matrix;
        MatrixValue power = MatrixValue.identity(matrix.rows);
        for (int bit = exponent.abs().bitLength() - 1; bit >= 0; bit--) {
            power = product(power, power);
            power = exponent.abs().testBit(bit) ? product(power, factor) : power;
        }
        return power;
    }

    private MatrixValue inverse(MatrixValue matrix) {
        s.evaluation.dividesBy(operation.left);
        try {
            if (s.evaluation.isExact() && !ExactValue.isGeneric(matrix)) {
                List<List<BigFraction>> inverse = Inverses.of(
                        DrawnData.of(RationalField.FIELD, (name, at) -> BigFraction.ZERO),
                        matrix.rows,
                        (i, j) -> operation.left.number(s, frame, matrix.at(i, j)));
                return new MatrixValue(
                        matrix.rows,
                        matrix.rows,
                        (i, j) ->
                                BinaryOperation.settle(s, frame, inverse.get(i).get(j), operation.whole));
            }
            s.evaluation.noteNumberInRing();
            List<List<Object>> inverse =
                    Inverses.of(s.draw, matrix.rows, (i, j) -> operation.left.element(s, frame, matrix.at(i, j)));
            return new MatrixValue(
                    matrix.rows, matrix.rows, (i, j) -> inverse.get(i).get(j));
        } catch (ZeroDivisor e) {
            throw e.orDescribedAs(() -> "the matrix " + operation.left.text() + " has no inverse");
        }
    }
}
