package org.taucheck.notation.internal.matrix;

import java.util.ArrayList;
import java.util.List;

/** Splits lines into cells at tabs, semicolons, commas or blanks. */
final class Delimited {
    static final char BLANKS = ' ';

    private static final String SEPARATORS = "\t;,";

    private Delimited() {}

    /**
     * Returns the separator of the last line that has a digit, since titles and headers come first. It is the first
     * that leaves only numbers after the line's label, or else the first that occurs.
     */
    static char separator(MatrixText text, List<Cell> lines) {
        Cell line = lines.get(lines.size() - 1);
        for (int i = lines.size() - 2; i >= 0 && !hasDigit(text.of(line)); i--) {
            line = lines.get(i);
        }
        char fallback = BLANKS;
        for (char separator : (SEPARATORS + BLANKS).toCharArray()) {
            List<Cell> cells = split(text, line, separator);
            if (cells.size() > 1 && areNumbers(text, cells.subList(1, cells.size()), separator, cells.get(0))) {
                return separator;
            } else if (fallback == BLANKS
                    && (cells.size() > 1 || text.of(line).strip().endsWith("" + separator))) {
                fallback = separator;
            }
        }
        return fallback;
    }

    private static boolean hasDigit(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (Character.isDigit(line.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean areNumbers(MatrixText text, List<Cell> cells, char separator, Cell label) {
        // In "1,<tab>2" the comma separates, and in "1 2,5" the blank does.
        if (text.of(label).endsWith(",") || holdsEntries(text, label, separator)) {
            return false;
        }
        for (Cell cell : cells) {
            if (!cell.isEmpty() && !Numerals.isNumber(text, cell)) {
                return false;
            }
        }
        return true;
    }

    /** Whether what would be a row's label is some of its entries, as in "NaN 2,5" and "b;7;1 000". */
    private static boolean holdsEntries(MatrixText text, Cell label, char separator) {
        List<Cell> words = split(text, label, BLANKS);
        if (separator == ',' && words.size() > 1 && Placeholders.mayBeEntry(text, words.get(0))) {
            return true;
        } else if (MatrixText.isQuote(text.at(label.end()))) {
            return false;
        }
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char other = SEPARATORS.charAt(i);
            List<Cell> parts = split(text, label, other);
            // A comma may be a decimal mark, and beside a tab or a semicolon it may be part of a name.
            if (parts.size() > 1
                    && (other != ',' || (separator == BLANKS && !Numerals.isNumber(text, label)))
                    && parts.stream().skip(1).anyMatch(part -> Placeholders.mayBeEntry(text, part))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the cells of a line, up to a comment, and without empty ones at the end. */
    static List<Cell> split(MatrixText text, Cell line, char separator) {
        List<Cell> cells = new ArrayList<>();
        int start = line.start();
        while (start < line.end() && !endsLine(text, start, line)) {
            int end = cellEnd(text, start, line, separator);
            if (separator != BLANKS || end > start) {
                cells.add(text.cell(start, end));
            }
            start = endsLine(text, end, line) ? line.end() : end + 1;
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static int cellEnd(MatrixText text, int start, Cell line, char separator) {
        boolean quoted = false;
        for (int i = start; i < line.end(); i++) {
            char c = text.at(i);
            quoted ^= c == '"';
            if (!quoted && (c == separator || (separator == BLANKS && separates(c)) || endsLine(text, i, line))) {
                return i;
            }
        }
        return line.end();
    }

    /** Characters with no width are trimmed from a cell, but do not cut one in two. */
    private static boolean separates(char c) {
        return MatrixText.isBlank(c) && Character.getType(c) != Character.FORMAT;
    }

    /** A comment is a '#' with a blank on each side, unlike a spreadsheet's #N/A. */
    private static boolean endsLine(MatrixText text, int offset, Cell line) {
        return text.at(offset) == '#'
                && offset > line.start()
                && MatrixText.isBlank(text.at(offset - 1))
                && MatrixText.isBlank(text.at(offset + 1));
    }

    /** Returns the words of a line, and complains unless there are so many. */
    static List<Cell> words(MatrixText text, Cell line, int count, String complaint) {
        List<Cell> words = split(text, line, BLANKS);
        if (words.size() != count) {
            throw text.error(line.start(), complaint);
        }
        return words;
    }
}
