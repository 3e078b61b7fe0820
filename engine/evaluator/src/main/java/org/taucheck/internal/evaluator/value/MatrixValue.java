package org.taucheck.internal.evaluator.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.Entries;

/** A matrix. Each entry is a number or an element of the ring. */
public final class MatrixValue extends ExactValue {
    public final int rows;
    public final int columns;
    private final List<Object> entries;

    /** Reads every entry, row by row, counting from 0. */
    public MatrixValue(int rows, int columns, Entries<Object> rule) {
        this.rows = rows;
        this.columns = columns;
        this.entries = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                entries.add(rule.at(i, j));
            }
        }
    }

    /** Returns the identity matrix. */
    public static MatrixValue identity(int order) {
        return new MatrixValue(order, order, (i, j) -> i == j ? Int.ONE : Int.ZERO);
    }

    /** Returns an entry, counting from 0. */
    public Object at(int row, int column) {
        return entries.get(row * columns + column);
    }

    /** Returns the entries, row by row. */
    public List<Object> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** Returns the matrix with something done to each entry. */
    public MatrixValue map(UnaryOperator<Object> change) {
        return new MatrixValue(rows, columns, (i, j) -> change.apply(at(i, j)));
    }

    /** Whether another has as many rows and columns. */
    public boolean hasShapeOf(MatrixValue other) {
        return rows == other.rows && columns == other.columns;
    }

    /** Returns "a 2 by 3 matrix". */
    public String shape() {
        return "a " + rows + " by " + columns + " matrix";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MatrixValue that && hasShapeOf(that) && entries.equals(that.entries);
    }

    @Override
    public int hashCode() {
        return 31 * entries.hashCode() + rows;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "matrix(", ")");
        for (int i = 0; i < rows; i++) {
            text.add(new ValueList(entries.subList(i * columns, (i + 1) * columns)).toString());
        }
        return text.toString();
    }
}
