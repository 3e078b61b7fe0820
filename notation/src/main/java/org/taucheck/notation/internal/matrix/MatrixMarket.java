package org.taucheck.notation.internal.matrix;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Locale;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.notation.MatrixFile.DecimalMark;
import org.taucheck.notation.MatrixFile.Options;

/** Reads Matrix Market files: coordinate or array; general, symmetric or skew-symmetric. */
final class MatrixMarket {
    static final String BANNER = "%%MatrixMarket";

    private final MatrixText text;
    private final Options options;
    private final Numerals numerals;
    private final boolean coordinate;
    private final boolean pattern;
    private final boolean general;
    private final boolean skew;

    MatrixMarket(MatrixText text, int start, Options options) {
        this.text = text;
        this.options = options;
        this.numerals = new Numerals(text, options, DecimalMark.POINT);
        List<Cell> banner = words(new Cell(start, text.find("\n", start)), 5, BANNER + " matrix FORMAT TYPE SYMMETRY");
        choice(banner.get(1), "matrix");
        coordinate = choice(banner.get(2), "coordinate", "array").equals("coordinate");
        pattern = choice(banner.get(3), "integer", "real", "double", "rational", "pattern")
                .equals("pattern");
        String symmetry = choice(banner.get(4), "general", "symmetric", "skew-symmetric");
        general = symmetry.equals("general");
        skew = symmetry.equals("skew-symmetric");
    }

    Grid read() {
        List<Cell> lines = text.contentLines();
        if (lines.isEmpty()) {
            throw text.error(text.length(), "the line that gives the matrix's size is missing; add it");
        }
        List<Cell> size = words(lines.get(0), coordinate ? 3 : 2, coordinate ? "ROWS COLUMNS ENTRIES" : "ROWS COLUMNS");
        int order = integer(size.get(0), 0, Integer.MAX_VALUE);
        if (integer(size.get(1), 0, Integer.MAX_VALUE) != order) {
            throw text.error(size.get(1).start(), "the matrix must be square, with as many columns as rows");
        }
        Grid grid = new Grid(text, order, size.get(0).start(), options);
        List<Cell> entries = lines.subList(1, lines.size());
        long stored = general ? (long) order * order : order * (order + (skew ? -1L : 1L)) / 2;
        long expected = coordinate ? integer(size.get(2), 0, Integer.MAX_VALUE) : stored;
        if (entries.size() != expected) {
            throw text.error(
                    size.get(0).start(),
                    "this line calls for " + expected + " entries, but " + entries.size()
                            + " follow; check that the file is whole");
        }
        if (coordinate) {
            readCoordinates(grid, entries);
        } else {
            readColumns(grid, entries);
        }
        return grid;
    }

    private void readCoordinates(Grid grid, List<Cell> lines) {
        for (Cell line : lines) {
            List<Cell> words = words(line, pattern ? 2 : 3, pattern ? "ROW COLUMN" : "ROW COLUMN VALUE");
            int i = integer(words.get(0), 1, grid.order()) - 1;
            int j = integer(words.get(1), 1, grid.order()) - 1;
            if (grid.isSet(i, j)) {
                throw text.error(line.start(), Grid.name(i, j) + " already has a value; give each entry once");
            }
            put(grid, i, j, pattern ? BigFraction.ONE : numerals.read(words.get(2)), words.get(words.size() - 1));
        }
    }

    private void readColumns(Grid grid, List<Cell> lines) {
        int next = 0;
        for (int j = 0; j < grid.order(); j++) {
            int belowDiagonal = skew ? j + 1 : j;
            for (int i = general ? 0 : belowDiagonal; i < grid.order(); i++) {
                Cell cell = words(lines.get(next++), 1, "VALUE").get(0);
                put(grid, i, j, numerals.read(cell), cell);
            }
        }
    }

    private void put(Grid grid, int i, int j, BigFraction value, Cell cell) {
        grid.set(i, j, value, cell.start());
        if (!general && i != j) {
            grid.set(j, i, skew ? value.negate() : value, cell.start());
        }
    }

    private List<Cell> words(Cell line, int count, String form) {
        List<Cell> words = Delimited.split(text, line, Delimited.BLANKS);
        if (words.size() != count) {
            throw text.error(line.start(), "in a Matrix Market file, this line should read " + form);
        }
        return words;
    }

    private String choice(Cell word, String... allowed) {
        String chosen = text.of(word).toLowerCase(Locale.ROOT);
        if (!List.of(allowed).contains(chosen)) {
            throw text.error(word.start(), text.quote(word) + " cannot be read; use " + String.join(" or ", allowed));
        }
        return chosen;
    }

    private int integer(Cell word, int least, int most) {
        Integer value = Ints.tryParse(text.of(word));
        if (value == null || value < least || value > most) {
            throw text.error(word.start(), text.quote(word) + " should be an integer from " + least + " to " + most);
        }
        return value;
    }
}
