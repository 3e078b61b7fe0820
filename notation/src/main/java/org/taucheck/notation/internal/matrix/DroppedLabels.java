package org.taucheck.notation.internal.matrix;

import java.util.ArrayList;
import java.util.List;

/** Looks again at what was taken off a table, so that nothing that resembles data goes without a word. */
final class DroppedLabels {
    private final MatrixText text;
    private final List<List<Cell>> titles = new ArrayList<>();
    private List<Cell> index = List.of();

    DroppedLabels(MatrixText text) {
        this.text = text;
    }

    void title(List<Cell> row) {
        titles.add(row);
    }

    /** Takes a column of labels that do not merely count. */
    void index(List<Cell> column) {
        index = column;
    }

    /** Whether some title is long enough to name so many columns. */
    boolean namesColumns(int count) {
        return titles.stream().anyMatch(title -> title.size() >= count);
    }

    /** Refuses margins that would make a larger square of entries, and notes others that resemble entries. */
    void account(int width, List<String> notes) {
        for (List<Cell> title : titles) {
            Cell corner = title.get(0);
            if (title.size() != width) {
                continue;
            } else if (resembles(corner)
                    && title.stream().skip(1).anyMatch(this::resembles)
                    && index.stream().anyMatch(this::resembles)) {
                throw text.error(
                        corner.start(),
                        text.quote(corner)
                                + " is not a number, and the first row and column may be entries; write them as"
                                + " integers, fractions or decimals, or empty this cell if they are labels");
            }
            title.stream()
                    .filter(cell -> isDoubtful(cell, corner.isEmpty())
                            && !Numerals.isNumber(text, cell)
                            && !isMirrored(cell, index))
                    .findFirst()
                    .ifPresent(cell -> notes.add(note(cell, "row is taken for a header")));
        }
        boolean headed = namesColumns(index.size());
        index.stream()
                .filter(cell -> isDoubtful(cell, headed))
                .filter(cell -> titles.stream().noneMatch(title -> isMirrored(cell, title)))
                .findFirst()
                .ifPresent(cell -> notes.add(note(cell, "column is taken for labels")));
    }

    /** Where the table marks its margin, a label such as 1s needs no note. */
    private boolean isDoubtful(Cell cell, boolean marked) {
        return resembles(cell) && (!marked || Placeholders.mayBeEntry(text, cell));
    }

    private boolean resembles(Cell cell) {
        return !text.of(cell).matches("-*") && Placeholders.resemblesEntry(text, cell);
    }

    /** What names both a row and a column is a label. */
    private boolean isMirrored(Cell cell, List<Cell> otherMargin) {
        return otherMargin.stream().map(text::of).anyMatch(text.of(cell)::equals);
    }

    private String note(Cell cell, String reading) {
        return text.place(cell.start()) + ": note: " + text.quote(cell) + " is not a number, so its " + reading
                + ". If it is an entry, this is another matrix";
    }
}
