package org.taucheck.notation.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.notation.MatrixFile.Options;

/** Tells the form of a matrix file from its content, and reads it. */
public final class MatrixReader {
    private static final String EXCEL_SEPARATOR = "sep=";

    private MatrixReader() {}

    /** Returns the matrix, adding to {@code notes} what the user should know of how it was read. */
    public static Grid read(MatrixText text, Options options, List<String> notes) {
        return text.remarks().isEmpty() ? table(text, options, notes) : withRemarks(text, options, notes);
    }

    /** The forms that declare themselves come first, since a table skips whatever is no number. */
    private static Grid withRemarks(MatrixText whole, Options options, List<String> notes) {
        Grid grid = MatrixMarket.read(whole, options);
        grid = grid != null ? grid : OctaveFile.read(whole, options);
        if (grid != null) {
            return grid;
        }
        MatrixText text = Transcript.output(whole);
        grid = NumericDisplay.read(text, options, notes);
        if (grid != null) {
            return grid;
        }
        Declarations.refuseFactor(text, text.contentLines());
        List<List<Cell>> rows = LatexMatrix.rows(text);
        rows = rows != null ? rows : FencedRows.rows(text);
        if (rows != null) {
            Declarations.refuseListedEntries(text, rows);
            return Rows.square(text, rows, new Numerals(text, options), options);
        }
        grid = MatrixCall.read(text, options);
        grid = grid != null ? grid : SparseDisplay.read(text, options);
        return grid != null ? grid : table(text, options, notes);
    }

    /** Most files are a square of numbers, and need none of the patterns that tell labels. */
    private static boolean isBare(MatrixText text, List<List<Cell>> rows) {
        boolean bare = text.remarks().isEmpty() && rows.get(0).size() == rows.size();
        for (Cell cell : rows.get(0)) {
            bare = bare && Numerals.isNumber(text, cell);
        }
        return bare;
    }

    private static boolean endsInSeparator(MatrixText text, Cell last, char separator) {
        return text.at(last.end() + (MatrixText.isQuote(text.at(last.end())) ? 1 : 0)) == separator;
    }

    private static Grid table(MatrixText text, Options options, List<String> notes) {
        List<Cell> lines = text.contentLines();
        char separator = lines.isEmpty() ? Delimited.BLANKS : Delimited.separator(text, lines);
        if (text.has(EXCEL_SEPARATOR, 0)) {
            separator = text.at(EXCEL_SEPARATOR.length());
        }
        List<List<Cell>> rows = new ArrayList<>();
        List<Cell> blank = new ArrayList<>();
        for (Cell line : lines) {
            List<Cell> cells = Delimited.split(text, line, separator);
            if (!cells.isEmpty()) {
                rows.add(cells);
            } else {
                blank.add(line);
            }
        }
        if (rows.isEmpty()) {
            throw text.error(0, "there is no matrix here; write one row on each line, or [] for order 0");
        }
        List<Cell> last = rows.get(rows.size() - 1);
        if (last.get(0).isEmpty()) {
            blank.add(last.get(0));
        } else if (separator != Delimited.BLANKS && endsInSeparator(text, last.get(last.size() - 1), separator)) {
            blank.add(last.get(last.size() - 1));
        }
        if (!isBare(text, rows)) {
            rows = Margins.strip(text, separator == Delimited.BLANKS ? ColumnBlocks.joined(text, rows) : rows, notes);
        }
        if (!blank.isEmpty()) {
            notes.add(text.place(blank.get(0).start()) + ": note: empty rows and columns are skipped, so the order is "
                    + rows.size() + ". If their cells are entries that are 0 or missing, this is another matrix");
        }
        if (!text.remarks().isEmpty()) {
            Declarations.refuseListedEntries(text, rows);
        }
        return Rows.square(text, rows, DecimalMarks.numerals(text, rows, separator == ';', options), options);
    }
}
