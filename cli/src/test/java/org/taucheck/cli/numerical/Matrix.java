package org.taucheck.cli.numerical;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A square matrix, by rows. One of size 1 stands for a scalar. */
record Matrix(int size, List<Value> entries) {
    static Matrix of(Value scalar) {
        return new Matrix(1, List.of(scalar));
    }

    static Matrix of(int size, BiFunction<Integer, Integer, Value> entry) {
        return new Matrix(
                size,
                IntStream.range(0, size * size)
                        .mapToObj(cell -> entry.apply(cell / size, cell % size))
                        .toList());
    }

    static Matrix identity(int size) {
        return of(size, (i, j) -> i.equals(j) ? Scalar.ONE : Scalar.ZERO);
    }

    Value at(int row, int column) {
        if (row >= size || column >= size) {
            throw new Value.Unsettled();
        }
        return entries.get(row * size + column);
    }

    Value scalar() {
        if (size != 1) {
            throw new Value.Unsettled();
        }
        return entries.get(0);
    }

    Matrix map(UnaryOperator<Value> function) {
        return new Matrix(size, entries.stream().map(function).toList());
    }

    Matrix plus(Matrix other) {
        if (size < other.size) {
            return other.plus(this);
        }
        return size > other.size && other.scalar().isZero() ? this : of(size, (i, j) -> at(i, j).plus(other.at(i, j)));
    }

    Matrix minus(Matrix other) {
        return plus(other.map(entry -> entry.times(-1)));
    }

    Matrix times(Matrix other) {
        if (size != other.size) {
            return size == 1 ? other.map(scalar()::times) : map(other.scalar()::times);
        }
        return of(
                size,
                (i, j) -> IntStream.range(0, size)
                        .mapToObj(k -> at(i, k).times(other.at(k, j)))
                        .reduce(Scalar.ZERO, Value::plus));
    }

    Matrix power(int exponent) {
        if (exponent < 0) {
            Value factor = determinant().inverse();
            return of(size, (i, j) -> cofactor(j, i).times(factor)).power(-exponent);
        }
        return exponent == 0 ? identity(size) : times(power(exponent - 1));
    }

    Value trace() {
        return IntStream.range(0, size).mapToObj(i -> at(i, i)).reduce(Scalar.ZERO, Value::plus);
    }

    Value determinant() {
        return IntStream.range(0, size)
                .mapToObj(j -> at(0, j).times(cofactor(0, j)))
                .reduce(Value::plus)
                .orElse(Scalar.ONE);
    }

    private Value cofactor(int row, int column) {
        return of(size - 1, (i, j) -> at(i < row ? i : i + 1, j < column ? j : j + 1))
                .determinant()
                .times((row + column) % 2 == 0 ? 1 : -1);
    }
}
