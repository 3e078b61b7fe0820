package org.taucheck.notation.internal.matrix;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.notation.MatrixFile.DecimalMark;

/** Finds whether a table has decimal points or decimal commas, and refuses to guess where 1,234 could be either. */
final class DecimalMarks {
    private static final String ADVICE = "; say which is the decimal mark with --decimal-mark point or comma";

    private final MatrixText text;
    private final char mark;
    private @Nullable Cell first;
    private boolean surelyDecimal;

    private DecimalMarks(MatrixText text, char mark, List<List<Cell>> rows) {
        this.text = text;
        this.mark = mark;
        int next = -1;
        for (List<Cell> row : rows) {
            for (int j = 0; j < row.size() && next < text.length() && !surelyDecimal; j++) {
                Cell cell = row.get(j);
                next = next < cell.start() ? text.find(String.valueOf(mark), cell.start()) : next;
                if (next < cell.end() && Numerals.isNumber(text, cell)) {
                    first = first == null ? cell : first;
                    surelyDecimal = !Numerals.mayBeGrouped(text, cell);
                }
            }
        }
    }

    /** Semicolons between the entries make the comma the usual mark. */
    static DecimalMark of(MatrixText text, List<List<Cell>> rows, boolean semicolons) {
        DecimalMarks points = new DecimalMarks(text, '.', rows);
        DecimalMarks commas = new DecimalMarks(text, ',', rows);
        if (points.first != null && commas.first != null) {
            throw text.error(
                    Math.max(points.first.start(), commas.first.start()),
                    "the numbers have both points and commas in them" + ADVICE);
        }
        (semicolons ? points : commas).requireDecimal();
        return commas.first == null ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    private void requireDecimal() {
        if (first != null && !surelyDecimal) {
            throw text.error(
                    first.start(),
                    "the '" + mark + "' in " + text.quote(first) + " may mark decimals or thousands" + ADVICE);
        }
    }
}
