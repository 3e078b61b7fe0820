package org.taucheck.notation.internal.matrix;

/**
 * The size that a file gives for its matrix.
 *
 * @param order the number of rows, and of columns
 * @param offset where the file says so
 */
record StatedSize(int order, int offset) {
    /** Reads the two numbers, which must be equal. */
    static StatedSize of(MatrixText text, Cell rows, Cell columns) {
        int order = text.integer(rows, 0, Integer.MAX_VALUE);
        if (text.integer(columns, 0, Integer.MAX_VALUE) != order) {
            throw text.error(columns.start(), "the matrix must be square, with as many columns as rows");
        }
        return new StatedSize(order, rows.start());
    }

    /** Returns the matrix that was read, if it has this size. */
    Grid require(MatrixText text, Grid grid) {
        if (grid.order() != order) {
            throw text.error(
                    offset,
                    "the order is given as " + order + ", but the matrix that follows has order " + grid.order()
                            + "; check that the file is whole");
        }
        return grid;
    }
}
