package org.taucheck.notation.internal.matrix;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the names of rows and columns from entries. */
final class TableLabels {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*+)(\\d{1,9}+)(\\D*+)");

    private final MatrixText text;

    TableLabels(MatrixText text) {
        this.text = text;
    }

    /** Whether a cell has text that cannot be an entry. */
    boolean isWord(Cell cell) {
        return !cell.isEmpty() && !Placeholders.mayBeEntry(text, cell);
    }

    /** Whether a cell is a word, or a value that is likelier a label than an entry. */
    boolean mayName(Cell cell) {
        return isWord(cell) || Placeholders.isCategory(text.of(cell));
    }

    /** Whether no cell is a number, and some is a word. */
    boolean areWords(List<Cell> cells) {
        return cells.stream().noneMatch(cell -> Numerals.isNumber(text, cell))
                && cells.stream().anyMatch(this::isWord);
    }

    /** Whether cells name rows. One word throughout names nothing, and is some program's mark for a missing value. */
    boolean areNames(List<Cell> cells) {
        return areWords(cells)
                && cells.stream().noneMatch(Cell::isEmpty)
                && (cells.size() == 1 || cells.stream().map(text::of).distinct().count() > 1);
    }

    /** Whether cells are different values that are no numbers, such as True and False. A table may count cases by them. */
    boolean areCategories(List<Cell> cells) {
        return cells.size() > 1
                && cells.stream().noneMatch(cell -> cell.isEmpty() || Numerals.isNumber(text, cell))
                && cells.stream().map(text::of).distinct().count() == cells.size();
    }

    /** Whether cells count up from 0 or 1. */
    boolean count(List<Cell> cells) {
        int first = text.of(cells.get(0)).equals("0") ? 0 : 1;
        for (int i = 0; i < cells.size(); i++) {
            if (!text.of(cells.get(i)).equals(Integer.toString(first + i))) {
                return false;
            }
        }
        return true;
    }

    /** Whether two words are neighbours in a series, as V1 and V2, [9,] and [10,], or A and B. */
    boolean follow(Cell before, Cell after) {
        String a = text.of(before);
        String b = text.of(after);
        Matcher numbered = NUMBERED.matcher(a);
        if (numbered.matches()) {
            return isWord(before)
                    && b.equals(numbered.group(1) + (Integer.parseInt(numbered.group(2)) + 1) + numbered.group(3));
        }
        return a.matches("[A-Y]") && b.equals(String.valueOf((char) (a.charAt(0) + 1)));
    }

    /** Whether a word can be the first of a series. */
    boolean startsSeries(Cell cell) {
        return isWord(cell) && text.of(cell).matches("A|\\D*+[01]\\D*+");
    }

    /** Returns how many cells at the end of a row are a whole series. */
    int seriesIn(List<Cell> row) {
        int first = row.size() - 1;
        while (first > 0 && follow(row.get(first - 1), row.get(first))) {
            first--;
        }
        return first >= 0 && startsSeries(row.get(first)) ? row.size() - first : 0;
    }
}
