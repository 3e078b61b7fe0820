package org.taucheck.notation.internal.matrix;

import java.util.List;
import org.taucheck.notation.MatrixFile.Options;

/** Makes a matrix of rows of cells, which must be numbers and form a square. */
final class Rows {
    private Rows() {}

    static Grid square(MatrixText text, List<List<Cell>> rows, Numerals numerals, Options options) {
        requireSquare(text, rows, numerals);
        Grid grid = new Grid(text, rows.size(), rows.isEmpty() ? 0 : start(rows.get(0)), options);
        for (int i = 0; i < rows.size(); i++) {
            readRow(grid, i, rows.get(i), numerals);
        }
        return grid;
    }

    private static void readRow(Grid grid, int i, List<Cell> row, Numerals numerals) {
        for (int j = 0; j < row.size(); j++) {
            Cell cell = row.get(j);
            grid.set(i, j, numerals.read(cell), cell.start());
        }
    }

    private static void requireSquare(MatrixText text, List<List<Cell>> rows, Numerals numerals) {
        int order = rows.size();
        int width = order == 0 ? 0 : rows.get(0).size();
        for (List<Cell> row : rows) {
            width = row.size() == order ? order : width;
        }
        for (int i = 0; i < order; i++) {
            List<Cell> row = rows.get(i);
            if (row.size() != width) {
                // A cell that is no number, such as a footer, explains more than the count does.
                row.forEach(numerals::read);
                String counts = ": it has " + entries(row.size()) + ", and should have " + width;
                throw row.size() < width
                        ? text.error(end(row), "row " + (i + 1) + " is short" + counts + "; write every 0 out")
                        : text.error(row.get(width).start(), "row " + (i + 1) + " is long" + counts);
            }
        }
        if (width != order) {
            rows.get(0).forEach(numerals::read);
            throw text.error(
                    start(rows.get(0)),
                    "the matrix must be square, but from here it has " + order + (order == 1 ? " row" : " rows")
                            + " of " + entries(width) + "; look for a missing row, or a column of labels");
        }
    }

    private static String entries(int count) {
        return count + (count == 1 ? " entry" : " entries");
    }

    private static int start(List<Cell> row) {
        return row.isEmpty() ? 0 : row.get(0).start();
    }

    private static int end(List<Cell> row) {
        return row.isEmpty() ? 0 : row.get(row.size() - 1).end();
    }
}
