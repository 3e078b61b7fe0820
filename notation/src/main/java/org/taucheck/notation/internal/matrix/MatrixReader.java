package org.taucheck.notation.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.notation.MatrixFile.DecimalMark;
import org.taucheck.notation.MatrixFile.Options;

/** Tells the form of a matrix file from its content, and reads it. */
public final class MatrixReader {
    private static final String EXCEL_SEPARATOR = "sep=";

    private MatrixReader() {}

    /** Returns the matrix, adding to {@code notes} what the user should know of how it was read. */
    public static Grid read(MatrixText text, Options options, List<String> notes) {
        int start = text.trimmed(0, text.length()).start();
        int banner = text.has(MatrixMarket.BANNER, start) ? start : text.find("\n" + MatrixMarket.BANNER, 0) + 1;
        if (banner < text.length()) {
            return new MatrixMarket(text, banner, options).read();
        }
        List<List<Cell>> rows = Brackets.rows(text);
        return rows == null ? table(text, options, notes) : square(text, rows, options, DecimalMark.POINT);
    }

    private static Grid table(MatrixText text, Options options, List<String> notes) {
        List<Cell> lines = text.contentLines();
        char separator = lines.isEmpty() ? Delimited.BLANKS : Delimited.separator(text, lines);
        if (text.has(EXCEL_SEPARATOR, 0)) {
            separator = text.at(EXCEL_SEPARATOR.length());
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (Cell line : lines) {
            List<Cell> cells = Delimited.split(text, line, separator);
            if (!cells.isEmpty()) {
                rows.add(cells);
            }
        }
        if (rows.isEmpty()) {
            throw text.error(0, "there is no matrix here; write one row on each line, or [] for order 0");
        }
        rows = Margins.strip(text, rows, notes);
        DecimalMark mark = options.decimalMark() == DecimalMark.AUTO
                ? DecimalMarks.of(text, rows, separator == ';')
                : options.decimalMark();
        return square(text, rows, options, mark);
    }

    private static Grid square(MatrixText text, List<List<Cell>> rows, Options options, DecimalMark mark) {
        Numerals numerals = new Numerals(text, options, mark);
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
