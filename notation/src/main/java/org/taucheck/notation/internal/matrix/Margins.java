package org.taucheck.notation.internal.matrix;

import java.util.ArrayList;
import java.util.List;

/**
 * Takes titles, a header row and an index column off a table. Numbers are taken for labels only if they count up from
 * 0 or 1 and the rest is then square; where the file does not mark them as labels, a note says what was done.
 */
final class Margins {
    private final MatrixText text;
    private final List<String> notes;
    private List<List<Cell>> rows;
    private boolean headed;

    /** An empty column may be a lost one, which would make a row of entries look like a surplus header. */
    private boolean gapped;

    private Margins(MatrixText text, List<List<Cell>> rows, List<String> notes) {
        this.text = text;
        this.rows = rows;
        this.notes = notes;
    }

    /** Returns the entries of a table that has at least one row, and no empty one. */
    static List<List<Cell>> strip(MatrixText text, List<List<Cell>> rows, List<String> notes) {
        Margins margins = new Margins(text, rows, notes);
        margins.dropTitles();
        margins.dropEmptyColumns();
        margins.dropCountingHeader();
        margins.dropIndex();
        return margins.rows;
    }

    private int width() {
        return rows.get(rows.size() - 1).size();
    }

    private void dropTitles() {
        int titles = 0;
        while (titles < rows.size() - 1 && isTitle(rows.get(titles))) {
            headed = rows.get(titles++).size() >= width() - 1;
        }
        rows = rows.subList(titles, rows.size());
    }

    /** A title or a header has no numbers, or starts with a word and is not shaped like a labelled row. */
    private boolean isTitle(List<Cell> row) {
        int words = 0;
        int numbers = 0;
        for (Cell cell : row) {
            words += isWord(cell) ? 1 : 0;
            numbers += Numerals.isNumber(text, cell) ? 1 : 0;
        }
        boolean labelledRows = isWord(rows.get(rows.size() - 1).get(0));
        return numbers == 0
                || (isWord(row.get(0)) && (row.size() == width() ? words > numbers : words > 1 || !labelledRows));
    }

    private void dropEmptyColumns() {
        int empty = Integer.MAX_VALUE;
        for (List<Cell> row : rows) {
            int first = 0;
            while (row.get(first).isEmpty()) {
                first++;
            }
            empty = Math.min(empty, first);
        }
        List<Cell> top = rows.get(0);
        char next = text.at(top.get(top.size() - 1).end());
        gapped = empty > 0 || next == ',' || next == ';' || next == '\t';
        dropColumns(empty);
    }

    private void dropCountingHeader() {
        List<Cell> top = rows.get(0);
        List<List<Cell>> body = rows.subList(1, rows.size());
        int order = body.size();
        boolean corner = top.size() == order + 1 && !Numerals.isNumber(text, top.get(0));
        if (order == 0 || !(corner || top.size() == order) || !counts(top.subList(corner ? 1 : 0, top.size()))) {
            return;
        }
        if (width() == order + 1 && isIndex(body)) {
            rows = body;
            headed = true;
        } else if (width() == order && !corner && !gapped) {
            rows = body;
            note(top.get(0), "this row only counts the columns, so it is taken for a header");
        }
    }

    private void dropIndex() {
        if (width() == rows.size() + 1 && isIndex(rows)) {
            if (!headed && !isWord(rows.get(0).get(0))) {
                note(rows.get(0).get(0), "this column only counts the rows, so it is taken for an index");
            }
            dropColumns(1);
        }
    }

    private void dropColumns(int count) {
        List<List<Cell>> rest = new ArrayList<>();
        for (List<Cell> row : rows) {
            rest.add(row.subList(count, row.size()));
        }
        rows = rest;
    }

    private boolean isIndex(List<List<Cell>> body) {
        List<Cell> labels = new ArrayList<>();
        boolean words = true;
        for (List<Cell> row : body) {
            if (row.size() < 2) {
                return false;
            }
            labels.add(row.get(0));
            words &= isWord(row.get(0));
        }
        return words || counts(labels);
    }

    private boolean counts(List<Cell> cells) {
        int first = text.of(cells.get(0)).equals("0") ? 0 : 1;
        for (int i = 0; i < cells.size(); i++) {
            if (!text.of(cells.get(i)).equals(Integer.toString(first + i))) {
                return false;
            }
        }
        return true;
    }

    private boolean isWord(Cell cell) {
        return !cell.isEmpty() && !Numerals.isNumber(text, cell);
    }

    private void note(Cell cell, String message) {
        notes.add(text.place(cell.start()) + ": note: " + message);
    }
}
