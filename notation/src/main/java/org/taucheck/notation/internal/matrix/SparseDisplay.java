package org.taucheck.notation.internal.matrix;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.notation.MatrixFile.Options;

/** Reads a sparse matrix as Octave, MATLAB and SciPy display it: a heading, and lines such as {@code (1, 2) -> 5}. */
final class SparseDisplay {
    private static final Pattern ENTRY = Pattern.compile(
            "\\s*\\((?:np\\.int\\d+\\()?(\\d+)\\)?, ?(?:np\\.int\\d+\\()?(\\d+)\\)?\\)\\s+(?:->\\s*)?([^\\s(]+)\\s*");

    /**
     * One program's heading.
     *
     * @param pattern has the groups rows, columns and count
     * @param base the number of the first row
     */
    private record Heading(Pattern pattern, int base) {
        Heading(String pattern, int base) {
            this(Pattern.compile(pattern), base);
        }
    }

    private static final List<Heading> HEADINGS = List.of(
            new Heading("Sparse \\(rows = (?<rows>\\d+), cols = (?<columns>\\d+), nnz = (?<count>\\d+)", 1),
            new Heading("(?<rows>\\d+)[x×](?<columns>\\d+) sparse \\w+ matrix \\((?<count>\\d+) nonzero", 1),
            new Heading(
                    "with (?<count>\\d+) stored elements (?:\\(.*\\) )?and shape \\((?<rows>\\d+), (?<columns>\\d+)\\)",
                    0),
            new Heading(
                    "<(?<rows>\\d+)x(?<columns>\\d+) sparse \\w+ of type .*\\s+with (?<count>\\d+) stored elements",
                    0));

    private SparseDisplay() {}

    /** Returns the matrix, or null if the text is no such display. */
    static @Nullable Grid read(MatrixText text, Options options) {
        List<Cell> lines = text.contentLines();
        int first = 0;
        while (first < lines.size() && !text.matcher(ENTRY, lines.get(first)).matches()) {
            if (text.isRowOfNumbers(lines.get(first++))) {
                return null;
            }
        }
        for (Heading heading : first == 0 ? List.<Heading>of() : HEADINGS) {
            Matcher stated = text.matcher(
                    heading.pattern,
                    new Cell(lines.get(0).start(), lines.get(first - 1).end()));
            if (stated.find()) {
                return read(text, stated, heading.base, lines.subList(first, lines.size()), options);
            }
        }
        if (first < lines.size()) {
            throw text.error(
                    lines.get(first).start(),
                    "these are the entries of a sparse matrix, but nothing gives its size; print the full matrix, or"
                            + " save it in the Matrix Market format");
        }
        return null;
    }

    private static Grid read(MatrixText text, Matcher heading, int base, List<Cell> lines, Options options) {
        StatedSize size = StatedSize.of(text, MatrixText.group(heading, "rows"), MatrixText.group(heading, "columns"));
        ListedEntries entries = new ListedEntries(text, size, Symmetry.NONE, options);
        Numerals numerals = new Numerals(text, options);
        for (Cell line : lines) {
            Matcher entry = text.matcher(ENTRY, line);
            if (!entry.matches()) {
                throw text.error(line.start(), "this line should read (ROW, COLUMN) VALUE; print every entry");
            }
            Cell value = MatrixText.group(entry, 3);
            entries.put(MatrixText.group(entry, 1), MatrixText.group(entry, 2), base, numerals.read(value), value);
        }
        int count = text.integer(MatrixText.group(heading, "count"), 0, Integer.MAX_VALUE);
        ListedEntries.requireCount(text, size.offset(), count, lines.size());
        return entries.grid();
    }
}
