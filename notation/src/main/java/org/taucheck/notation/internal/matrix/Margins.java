package org.taucheck.notation.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.internal.terms.source.Names;

/**
 * Takes titles, a header row and an index column off a table, and nothing that may be an entry. Numbers are taken for
 * labels only if they count up from 0 or 1 and the rest is then square; where the file does not mark them as labels, a
 * note says what was done.
 */
final class Margins {
    private static final String SEPARATORS = ",;\t";

    private final MatrixText text;
    private final TableLabels labels;
    private final List<String> notes;
    private List<List<Cell>> rows;

    /** The last title, which may name the columns; or none. */
    private List<Cell> header = List.of();

    private final DroppedLabels dropped;

    /** An empty column may be a lost one, which would make a row of entries look like a surplus header. */
    private boolean gapped;

    private Margins(MatrixText text, List<List<Cell>> rows, List<String> notes) {
        this.text = text;
        this.labels = new TableLabels(text);
        this.rows = rows;
        this.notes = notes;
        this.dropped = new DroppedLabels(text);
    }

    /** Returns the entries of a table that has at least one row, and no empty one. */
    static List<List<Cell>> strip(MatrixText text, List<List<Cell>> rows, List<String> notes) {
        Margins margins = new Margins(text, rows, notes);
        margins.dropTitles();
        margins.dropEmptyColumns();
        List<Cell> last = margins.last();
        if (!margins.dropCountingMargins()) {
            margins.dropCountingHeader();
            margins.dropIndex();
            margins.requireFitToHeader(last);
        }
        margins.dropped.account(last.size(), notes);
        return margins.rows;
    }

    private List<Cell> last() {
        return rows.get(rows.size() - 1);
    }

    private int width() {
        return last().size();
    }

    private void dropTitles() {
        while (rows.size() > 1 && !startsLabelledRows() && isTitle(rows.get(0))) {
            header = rows.get(0);
            dropped.title(header);
            rows = rows.subList(1, rows.size());
            if (rows.size() > 1 && rows.get(0).size() == header.size() && isRule(rows.get(0))) {
                rows = rows.subList(1, rows.size());
            }
        }
    }

    /** Under a header, dashes underline it or say that there are no units. */
    private boolean isRule(List<Cell> row) {
        return row.stream().allMatch(cell -> text.of(cell).matches("-*"));
    }

    /** A row whose label starts the series of those below it is one of them, even if its cells are blank. */
    private boolean startsLabelledRows() {
        Cell label = rows.get(0).get(0);
        return labels.startsSeries(label)
                && labels.seriesIn(firstColumn(rows)) == rows.size()
                && !(rows.get(0).size() > 1
                        && labels.areWords(rows.get(0).subList(1, rows.get(0).size())));
    }

    /** A title or a header has words and no numbers, or starts with a word and is not shaped like a labelled row. */
    private boolean isTitle(List<Cell> row) {
        long words = row.stream().filter(labels::isWord).count();
        long others = row.stream().filter(cell -> !cell.isEmpty()).count() - words;
        if (row.size() == 1 && width() > 1 && text.of(row.get(0)).matches("\\p{Punct}+")) {
            return true;
        }
        return labels.areWords(row)
                || (row.get(0).isEmpty()
                        ? labels.areCategories(row.subList(1, row.size()))
                        : labels.areCategories(row) && row.stream().anyMatch(labels::mayName))
                || (labels.isWord(row.get(0))
                        && (row.size() == width() ? words > others : words > 1 || !labels.isWord(last().get(0))));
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
        gapped = empty > 0 || endsInSeparator(rows.get(0));
        dropColumns(empty);
        int unnamed = 0;
        while (unnamed < Math.min(empty, header.size()) && header.get(unnamed).isEmpty()) {
            unnamed++;
        }
        header = header.subList(unnamed, header.size());
    }

    private boolean endsInSeparator(List<Cell> row) {
        return SEPARATORS.indexOf(text.at(row.get(row.size() - 1).end())) >= 0;
    }

    /** Drops a header and an index that vouch for each other, and the line on which pandas names the index. */
    private boolean dropCountingMargins() {
        if (rows.size() == 1) {
            return false;
        }
        List<Cell> top = rows.get(0);
        boolean named = rows.size() > 2
                && rows.get(1).size() < width()
                && labels.areWords(rows.get(1))
                && !endsInSeparator(rows.get(1))
                && !labels.follow(rows.get(1).get(0), rows.get(2).get(0));
        List<List<Cell>> body = rows.subList(named ? 2 : 1, rows.size());
        int order = body.size();
        Cell first = top.get(0);
        boolean corner = top.size() == order + 1
                && (first.isEmpty() || text.of(first).equals("-") || (labels.isWord(first) && !isLabelOfRow(first)));
        if (!(corner || top.size() == order)
                || !labels.count(top.subList(corner ? 1 : 0, top.size()))
                || width() != order + 1
                || !isIndex(body)) {
            return false;
        }
        rows = body;
        dropped.title(top);
        dropLabels();
        return true;
    }

    /** Whether the word before a counting row only labels that row, so that the row is one of entries. */
    private boolean isLabelOfRow(Cell first) {
        return labels.follow(first, rows.get(1).get(0))
                || (labels.isWord(last().get(0)) && labels.seriesIn(header) == width() - 1 && width() > 2);
    }

    private void dropCountingHeader() {
        List<Cell> top = rows.get(0);
        int order = rows.size() - 1;
        if (top.size() == order
                && width() == order
                && !gapped
                && labels.count(top)
                && mayHaveBareLabels(order)
                && labels.seriesIn(header) != order) {
            rows = rows.subList(1, rows.size());
            note(top.get(0), "this row only counts the columns, so it is taken for a header");
        }
    }

    private void dropIndex() {
        if (isIndex(rows)
                && labels.count(firstColumn(rows))
                && rows.stream().allMatch(row -> isQuoted(row.get(0)) && !isQuoted(row.get(1)))) {
            dropColumns(1);
            return;
        } else if (width() != rows.size() + 1 || !isIndex(rows)) {
            return;
        }
        boolean headed = header.size() >= rows.size() && !isAssignment(header);
        if (!headed && labels.count(firstColumn(rows))) {
            if (!mayHaveBareLabels(rows.size())) {
                return;
            }
            note(rows.get(0).get(0), "this column only counts the rows, so it is taken for an index");
        } else if (!labels.count(firstColumn(rows))
                && !firstColumn(rows).stream().allMatch(labels::mayName)
                && !dropped.namesColumns(rows.size())) {
            return;
        }
        dropLabels();
    }

    private void dropLabels() {
        if (!labels.count(firstColumn(rows))) {
            dropped.index(firstColumn(rows));
        }
        dropColumns(1);
    }

    private boolean isQuoted(Cell cell) {
        return MatrixText.isQuote(text.at(cell.end()));
    }

    /** One number counts nothing; and Octave and MATLAB, which print {@code A =} and indent each row, print no labels. */
    private boolean mayHaveBareLabels(int order) {
        return order > 1
                && !isAssignment(header)
                && (SEPARATORS.indexOf(text.at(last().get(0).end())) >= 0
                        || rows.stream().anyMatch(row -> text.column(row.get(0).start()) < 2));
    }

    private boolean isAssignment(List<Cell> title) {
        return !title.isEmpty() && text.of(title.get(title.size() - 1)).endsWith("=");
    }

    /** Refuses a table that is square only because a column that its header names is gone, or its index is not. */
    private void requireFitToHeader(List<Cell> whole) {
        if (header.isEmpty() || width() != rows.size()) {
            return;
        }
        int series = labels.seriesIn(header);
        boolean indexed = whole.size() > width();
        boolean namesIndex = indexed
                && labels.isWord(whole.get(0))
                && header.size() == whole.size()
                && text.column(header.get(0).start()) < text.column(whole.get(0).end());
        if (header.size() > 1 && whole.size() == 1 && labels.count(whole) && endsInSeparator(whole)) {
            throw text.error(whole.get(0).end() + 1, "an entry is missing here; write 0 if it is zero");
        } else if (series > Math.max(1, width()) + (namesIndex ? 1 : 0)) {
            throw text.error(
                    header.get(0).start(),
                    "the matrix must be square, but this header names " + series + " columns over "
                            + Names.count(rows.size(), "row") + "; look for a missing row, or for blank entries");
        } else if (!indexed && leavesFirstColumnUnnamed(series)) {
            throw text.error(
                    header.get(0).start(),
                    "the matrix must be square, but this header leaves the first column for labels, and names "
                            + Names.count(width() - 1, "column") + " over " + rows.size()
                            + " rows; look for a missing column, or delete the header");
        }
    }

    private boolean leavesFirstColumnUnnamed(int series) {
        if (header.get(0).isEmpty()) {
            return header.size() >= width()
                    && (header.size() > 2 || series > 0 || labels.count(firstColumn(rows)))
                    && labels.areWords(header)
                    && header.stream().skip(1).noneMatch(Cell::isEmpty);
        }
        boolean aligned =
                text.column(header.get(0).start()) >= text.column(last().get(0).end());
        for (int j = 0; aligned && j < Math.min(header.size(), width() - 1); j++) {
            aligned = text.column(header.get(j).end())
                    == text.column(last().get(j + 1).end());
        }
        return header.size() == width() - 1 && (aligned || (labels.count(firstColumn(rows)) && series > 1));
    }

    private void dropColumns(int count) {
        List<List<Cell>> rest = new ArrayList<>();
        for (List<Cell> row : rows) {
            rest.add(row.subList(count, row.size()));
        }
        rows = rest;
    }

    private boolean isIndex(List<List<Cell>> body) {
        List<Cell> column = firstColumn(body);
        return body.stream().allMatch(row -> row.size() > 1)
                && (labels.count(column) || labels.areNames(column) || labels.areCategories(column));
    }

    private static List<Cell> firstColumn(List<List<Cell>> body) {
        return body.stream().map(row -> row.get(0)).toList();
    }

    private void note(Cell cell, String message) {
        notes.add(text.place(cell.start()) + ": note: " + message);
    }
}
