package org.taucheck.notation.internal.matrix;

import java.util.ArrayList;
import java.util.List;

/** Splits a list of rows in brackets, or one pair of brackets with semicolons or line ends between the rows. */
final class Brackets {
    private final CallScanner cursor;
    private final MatrixText text;

    private Brackets(CallScanner cursor) {
        this.cursor = cursor;
        this.text = cursor.text;
    }

    /** Reads from an opening bracket to the one that closes it. */
    static List<List<Cell>> rows(CallScanner cursor) {
        int opening = cursor.at++;
        cursor.skipBlanks(true);
        if (cursor.text.at(opening) == '{' && cursor.sees("\"")) {
            throw cursor.text.error(
                    opening, "this is a JSON object; save only its list of rows, as in [[0, 1], [-1, 0]]");
        }
        Brackets reader = new Brackets(cursor);
        List<List<Cell>> rows = cursor.sees("[{(") ? reader.nestedRows(opening) : reader.flatRows(opening);
        return rows.size() == 1 && rows.get(0).isEmpty() ? List.of() : rows;
    }

    private List<List<Cell>> nestedRows(int opening) {
        List<List<Cell>> rows = new ArrayList<>();
        while (!closes(opening)) {
            int rowOpening = cursor.at;
            if (!cursor.take("[{(")) {
                throw cursor.error("a row in brackets, or the matrix's closing bracket, should come here");
            }
            List<Cell> row = cells(true);
            if (!closes(rowOpening)) {
                throw cursor.error("the row's closing bracket should come here");
            }
            if (row.isEmpty() && !rows.isEmpty()) {
                throw text.error(rowOpening, "row " + (rows.size() + 1) + " is empty; fill it in or delete it");
            }
            rows.add(row);
            cursor.skipBlanks(true);
            cursor.take(",;");
            cursor.skipBlanks(true);
        }
        return rows;
    }

    private List<List<Cell>> flatRows(int opening) {
        List<List<Cell>> rows = new ArrayList<>();
        while (!closes(opening)) {
            List<Cell> row = cells(false);
            if (!row.isEmpty()) {
                rows.add(row);
            }
            cursor.take(";\n");
        }
        return rows;
    }

    /** Consumes the bracket that matches the one at {@code opening}, if it comes next. */
    private boolean closes(int opening) {
        String closing = String.valueOf("]})".charAt("[{(".indexOf(text.at(opening))));
        if (cursor.atEnd()) {
            throw text.error(opening, "this bracket is never closed; add '" + closing + "'");
        } else if (cursor.take(closing)) {
            return true;
        } else if (cursor.sees("]})")) {
            throw cursor.error("this bracket does not match the one it closes; write '" + closing + "'");
        }
        return false;
    }

    /** Reads one row. Commas separate its entries if it has any, and otherwise blanks do. */
    private List<Cell> cells(boolean acrossLines) {
        List<Cell> words = new ArrayList<>();
        List<Cell> entries = new ArrayList<>();
        int entryStart = 0;
        for (cursor.skipBlanks(acrossLines); !cursor.sees("]});\n"); cursor.skipBlanks(acrossLines)) {
            if (cursor.sees(",")) {
                entries.add(joined(words.subList(entryStart, words.size())));
                entryStart = words.size();
                cursor.at++;
            } else {
                words.add(word());
            }
        }
        if (entries.isEmpty()) {
            words.replaceAll(word -> text.cell(word.start(), word.end()));
            return words;
        } else if (entryStart < words.size()) {
            entries.add(joined(words.subList(entryStart, words.size())));
        }
        return entries;
    }

    private Cell joined(List<Cell> words) {
        return words.isEmpty()
                ? new Cell(cursor.at, cursor.at)
                : text.cell(words.get(0).start(), words.get(words.size() - 1).end());
    }

    private Cell word() {
        int start = cursor.at;
        do {
            if (cursor.sees("[{")) {
                throw cursor.error("a number should come here; a matrix is a list of rows of numbers");
            }
            cursor.at = cursor.sees("(") ? Math.min(text.find(")", cursor.at) + 1, text.length()) : cursor.at + 1;
        } while (!MatrixText.isBlank(text.at(cursor.at)) && !cursor.sees(",;]})"));
        return new Cell(start, cursor.at);
    }
}
