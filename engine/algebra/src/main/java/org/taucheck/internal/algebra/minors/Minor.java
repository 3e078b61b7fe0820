package org.taucheck.internal.algebra.minors;

/**
 * The rows and columns of a query, in ascending order. A Pfaffian has the same set for both.
 *
 * @param rows the labels of the rows
 * @param columns the labels of the columns
 */
record Minor(LabelSet rows, LabelSet columns) {
    static final Minor EMPTY = new Minor(LabelSet.EMPTY, LabelSet.EMPTY);

    static Minor of(Shape shape, long[] rows, long[] columns) {
        LabelSet rowSet = LabelSet.of(rows);
        return new Minor(rowSet, shape == Shape.SKEW ? rowSet : LabelSet.of(columns));
    }

    /** Returns the number of rows and columns together. */
    int size() {
        return rows.size() + columns.size();
    }

    Minor without(Minor other) {
        return new Minor(rows.without(other.rows), columns.without(other.columns));
    }

    /** Whether listing these labels in the given order changes the sign of the value. */
    boolean isOdd(Shape shape, long[] rowOrder, long[] columnOrder) {
        return rows.isOdd(rowOrder) != (shape == Shape.SQUARE && columns.isOdd(columnOrder));
    }
}
