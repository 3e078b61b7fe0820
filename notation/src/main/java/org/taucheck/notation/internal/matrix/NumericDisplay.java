package org.taucheck.notation.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.notation.MatrixFile.Options;

/**
 * Reads a table that is headed as MATLAB, Octave and Julia head theirs: by its size, by a common factor, or by the
 * numbers of the columns in each block of a wide matrix.
 */
final class NumericDisplay {
    private static final Pattern FACTOR =
            Pattern.compile("\\s*(?:\\w+ =\\s*)?(?:([-\\d.][-+\\d.eE/]*)\\s*\\*|Common scale factor is (\\S+))\\s*");
    private static final Pattern COLUMNS = Pattern.compile("\\s*Columns? (\\d+)(?: (?:through|and|to) (\\d+))?:?\\s*");

    private final MatrixText text;
    private final Options options;
    private final List<List<Cell>> rows = new ArrayList<>();
    private @Nullable StatedSize size;
    private @Nullable Cell factor;
    private int width;
    private boolean inBlocks;
    private int rowInBlock;

    private NumericDisplay(MatrixText text, Options options) {
        this.text = text;
        this.options = options;
    }

    /** Returns the matrix, or null if the table has no such heading. */
    static @Nullable Grid read(MatrixText text, Options options, List<String> notes) {
        NumericDisplay display = new NumericDisplay(text, options);
        List<Cell> lines = text.contentLines();
        int first = 0;
        // Other titles may stand among the headings, but no row may.
        for (int i = 0; i < lines.size() && !display.inBlocks; i++) {
            if (display.readHeading(lines.get(i))) {
                first = i + 1;
            } else if (text.isRowOfNumbers(lines.get(i))) {
                break;
            }
        }
        return first == 0 ? null : display.read(lines.subList(first, lines.size()), notes);
    }

    private boolean readHeading(Cell line) {
        Matcher common = text.matcher(FACTOR, line);
        StatedSize stated = Declarations.size(text, line);
        if (stated != null && size == null) {
            size = stated;
        } else if (common.matches() && factor == null) {
            factor = MatrixText.group(common, common.group(1) == null ? 2 : 1);
        } else {
            return startsBlock(line);
        }
        return true;
    }

    private boolean startsBlock(Cell line) {
        Matcher columns = text.matcher(COLUMNS, line);
        if (!columns.matches()) {
            return false;
        }
        requireWholeBlock(line.start());
        if (text.integer(MatrixText.group(columns, 1), 1, Integer.MAX_VALUE) != width + 1) {
            throw text.error(
                    columns.start(1), "column " + (width + 1) + " should come next; check that the file is whole");
        }
        width = text.integer(
                MatrixText.group(columns, columns.group(2) == null ? 1 : 2), width + 1, Integer.MAX_VALUE - 1);
        inBlocks = true;
        rowInBlock = 0;
        return true;
    }

    private void requireWholeBlock(int offset) {
        if (inBlocks && rows.stream().anyMatch(row -> row.size() != width)) {
            throw text.error(
                    offset,
                    "the block before this does not give every row up to column " + width
                            + "; check that the file is whole");
        }
    }

    private Grid read(List<Cell> lines, List<String> notes) {
        for (Cell line : lines) {
            if (!(inBlocks && startsBlock(line))) {
                addRow(line);
            }
        }
        requireWholeBlock(text.length());
        if (rows.isEmpty() && size == null) {
            throw text.error(text.length(), "the rows of the matrix should come here");
        }
        Numerals numerals = new Numerals(text, options);
        Grid grid = Rows.square(text, rows, numerals, options);
        if (factor != null) {
            scale(grid, numerals.read(factor));
            notes.add(text.place(factor.start()) + ": note: every entry is multiplied by this factor. Such a display is"
                    + " rounded, and the value is that of the digits shown");
        }
        return size == null ? grid : size.require(text, grid);
    }

    private void addRow(Cell line) {
        if (rowInBlock == rows.size()) {
            rows.add(new ArrayList<>());
        }
        List<Cell> row = rows.get(rowInBlock++);
        for (Cell cell : Delimited.split(text, line, Delimited.separator(text, List.of(line)))) {
            // Julia prints a dot for an entry that it does not store.
            row.add(text.of(cell).equals("⋅") ? cell.spelled("0") : cell);
        }
    }

    private void scale(Grid grid, BigFraction by) {
        for (int i = 0; i < grid.order(); i++) {
            for (int j = 0; j < grid.order(); j++) {
                grid.set(i, j, grid.get(i, j).multiply(by), rows.get(i).get(j).start());
            }
        }
    }
}
