package org.taucheck.notation.internal.matrix;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Remedy;
import org.taucheck.notation.MatrixFile.DecimalMark;
import org.taucheck.notation.MatrixFile.Options;

/** Finds whether a table has decimal points or decimal commas, and refuses to guess where 1,234 could be either. */
final class DecimalMarks {

    private final MatrixText text;
    private final char mark;
    private @Nullable Cell first;
    private boolean surelyDecimal;

    /** Whether some number, such as 1,250.5 or 1,250,000, shows that this mark separates thousands. */
    private boolean surelyGrouping;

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
                    boolean groups = Numerals.showsThousands(text, cell, mark);
                    surelyGrouping |= groups;
                    surelyDecimal = !groups && !Numerals.mayBeGrouped(text, cell);
                }
            }
        }
    }

    /** Returns the reader for a table's numbers. Semicolons between the entries make the comma the usual mark. */
    static Numerals numerals(MatrixText text, List<List<Cell>> rows, boolean semicolons, Options options) {
        if (options.decimalMark() != DecimalMark.AUTO) {
            return new Numerals(text, options);
        }
        DecimalMarks points = new DecimalMarks(text, '.', rows);
        DecimalMarks commas = new DecimalMarks(text, ',', rows);
        if (points.onlyGroups() != commas.onlyGroups()) {
            return new Numerals(text, options, points.onlyGroups() ? DecimalMark.COMMA : DecimalMark.POINT, true);
        } else if (points.first != null && commas.first != null) {
            throw text.error(
                    Math.max(points.first.start(), commas.first.start()),
                    "the numbers have both points and commas in them" + advice());
        }
        (semicolons ? points : commas).requireDecimal();
        return new Numerals(text, options, commas.first == null ? DecimalMark.POINT : DecimalMark.COMMA, false);
    }

    private boolean onlyGroups() {
        return surelyGrouping && !surelyDecimal;
    }

    private void requireDecimal() {
        if (first != null && !surelyDecimal) {
            throw text.error(
                    first.start(),
                    "the '" + mark + "' in " + text.quote(first) + " may mark decimals or thousands" + advice());
        }
    }

    private static String advice() {
        return "; say which is the decimal mark with " + Remedy.DECIMAL_MARK.words();
    }
}
