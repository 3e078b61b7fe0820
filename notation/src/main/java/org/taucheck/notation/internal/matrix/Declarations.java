package org.taucheck.notation.internal.matrix;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Holds a table to what its titles and comments say of it. They are otherwise skipped. */
final class Declarations {
    /** Words for a list of entries, or the headings of its columns. */
    private static final Pattern LISTED = Pattern.compile(
            "(?i)sparse|\\b(?:coordinates?|coo|ijv|triplets?|triples|nnz|non-?zeros|edges|edge ?list|adjacency list|spconvert|p edge)\\b"
                    + "|\\b(?:rows?|source|from)(?:[ _]?(?:index|id))?\\W{1,4}(?:col(?:umn)?s?|target|to)(?:[ _]?(?:index|id))?"
                    + "(?:\\W*$|\\W{1,4}(?:val|data|weight|entry|x\\b))"
                    + "|\\bi\\W{1,4}j\\W{1,4}(?:val|data|weight|entry|[asvwx]\\b|a_?ij)");

    /** Julia and MATLAB head a display with its size and its type. */
    private static final Pattern SIZE =
            Pattern.compile("\\s*(\\d+)(?:×| ?x ?)(\\d+) (?:[\\w.]+[{(].*:|\\w+ (?:matrix|array))\\s*");

    private static final Pattern FACTOR = Pattern.compile(".*[\\d)]\\s*[*×]\\s*");

    private Declarations() {}

    /** Refuses rows that could be positions and values, if a remark says that the file lists its entries so. */
    static void refuseListedEntries(MatrixText text, List<List<Cell>> rows) {
        for (List<Cell> row : rows) {
            if (row.size() < 2 || row.size() > 3 || !isPosition(text, row.get(0)) || !isPosition(text, row.get(1))) {
                return;
            }
        }
        for (Cell line : rows.isEmpty() ? List.<Cell>of() : text.remarks()) {
            Matcher words = text.matcher(LISTED, line);
            // Two columns can only be the ends of edges, and Julia calls a sparse matrix so when it prints all of it.
            boolean pairs = rows.get(0).size() == 2;
            if (words.find()
                    && !(pairs && words.group().equalsIgnoreCase("sparse"))
                    && !text.matcher(SIZE, line).matches()) {
                throw text.error(
                        words.start(),
                        "this says that the lines are positions of entries, and not rows. If they are, head them with"
                                + " '%%MatrixMarket matrix coordinate " + (pairs ? "pattern" : "real")
                                + " general' and a line ROWS COLUMNS ENTRIES, and count from 1. If they are rows,"
                                + " delete this line");
            }
        }
    }

    private static boolean isPosition(MatrixText text, Cell cell) {
        return text.of(cell).matches("\\d+(?:\\.0*)?|\\d\\.\\d+[eE]\\+\\d+");
    }

    /** Refuses a title that ends in a factor, such as {@code A = 1/2 *}. */
    static void refuseFactor(MatrixText text, List<Cell> lines) {
        for (Cell line : lines) {
            if (!text.isRowOfNumbers(line) && text.matcher(FACTOR, line).matches()) {
                throw text.error(line.start(), "this factor is not applied; put it alone on its line, as in 1.0e+03 *");
            }
        }
    }

    /** Returns the size that a line gives, or null. */
    static @Nullable StatedSize size(MatrixText text, Cell line) {
        Matcher size = text.matcher(SIZE, line);
        return size.matches() ? StatedSize.of(text, MatrixText.group(size, 1), MatrixText.group(size, 2)) : null;
    }
}
