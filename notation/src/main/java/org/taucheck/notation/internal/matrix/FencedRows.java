package org.taucheck.notation.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;

/**
 * Splits a display that has a bracket or a bar at both ends of each line, as Sage, PARI, Maple, Maxima, Macaulay2 and
 * SymPy print one. Where empty lines in brackets part the rows, or there is only one, a row may be three lines high,
 * with stacked fractions.
 */
final class FencedRows {
    private static final Pattern OPENING = Pattern.compile("[\\[|│⎡⎢⎣]");

    /** A name may stand before any line, and Macaulay2 puts a degree there. */
    private static final Pattern LINE =
            Pattern.compile("\\s*+(?:\\w++\\s*+:?=\\s*+)?(?:\\{[-\\d, ]++}\\s*+)?[\\[|│⎡⎢⎣]([^\\[\\];]*)[]|│⎤⎥⎦]\\s*+");

    /** Maxima prints a wide matrix by columns, and SymPy cuts its lines. */
    private static final Pattern BROKEN = Pattern.compile("\\bCol \\d++ = \\[|^⎡[^⎤]*+$|^\\[ {40,}+↪?$");

    private static final Pattern CORNERS = Pattern.compile("\\s*[┌└]\\s*[┐┘]\\s*");
    private static final Pattern RULE = Pattern.compile("[-+|: ]*--[-+|: ]*|-(?:\\+-)*");
    private static final Pattern BAR = Pattern.compile("[-─]+");

    /** PARI writes a blank before an exponent. */
    private static final Pattern WORD = Pattern.compile("[^\\s\\u00a0,|]++(?: [eE][-+]?\\d++)?");

    private final MatrixText text;

    private FencedRows(MatrixText text) {
        this.text = text;
    }

    /** Returns the rows, or null if the text is no such display. */
    static @Nullable List<List<Cell>> rows(MatrixText text) {
        List<Cell> lines = new ArrayList<>(text.contentLines());
        lines.removeIf(line -> text.matcher(CORNERS, line).matches());
        for (Cell line : lines) {
            if (text.matcher(BROKEN, line).find()) {
                throw text.error(
                        line.start(),
                        "this display was broken to fit the screen; print the matrix on one line, with Maxima's grind"
                                + " or Python's print");
            }
        }
        int first = 0;
        while (first < lines.size() && !text.matcher(OPENING, lines.get(first)).find()) {
            if (text.isRowOfNumbers(lines.get(first++))) {
                return null;
            }
        }
        List<Cell> insides = new ArrayList<>();
        for (Cell line : lines.subList(first, lines.size())) {
            Matcher fenced = text.matcher(LINE, line);
            if (fenced.matches()) {
                insides.add(MatrixText.group(fenced, 1));
            } else if (insides.size() < 2) {
                return null;
            } else {
                throw text.error(line.start(), "a whole row, in brackets like those above it, should come here");
            }
        }
        // One line in square brackets is a program's expression, unless it is Maxima's [ - 3 ].
        return insides.isEmpty()
                        || (insides.size() == 1
                                && text.at(insides.get(0).end()) == ']'
                                && !text.of(insides.get(0)).matches(" - \\S+ "))
                ? null
                : new FencedRows(text).split(insides);
    }

    private List<List<Cell>> split(List<Cell> lines) {
        List<List<Cell>> rows = new ArrayList<>();
        if (lines.stream().noneMatch(this::isSpacer)) {
            if (isOneTallRow(lines)) {
                return List.of(signed(tallRow(lines)));
            }
            for (Cell line : lines) {
                if (!text.matcher(RULE, line).matches()) {
                    rows.add(signed(words(line)));
                }
            }
            return rows;
        }
        int top = 0;
        for (int i = 0; i <= lines.size(); i++) {
            if (i == lines.size() || isSpacer(lines.get(i))) {
                if (i > top) {
                    rows.add(signed(tallRow(lines.subList(top, i))));
                }
                top = i + 1;
            }
        }
        return rows;
    }

    /** A matrix of one row has no empty line to show that it is stacked: its bars or its raised exponents must. */
    private boolean isOneTallRow(List<Cell> lines) {
        if (lines.size() < 2 || lines.size() > 3) {
            return false;
        }
        Cell top = lines.get(0);
        Cell next = lines.get(1);
        List<Cell> above = words(top);
        List<Cell> bars = new ArrayList<>(words(next));
        if (lines.size() == 2) {
            return above.stream().allMatch(word -> isExponent(word, next.start() - top.start(), bars));
        }
        bars.removeIf(word -> !text.matcher(BAR, word).matches());
        boolean markdown = text.at(next.end()) == '|';
        return !markdown
                && above.stream()
                        .allMatch(word -> bars.stream()
                                .anyMatch(bar -> liesWithin(
                                        List.of(word),
                                        top.start() + bar.start() - next.start(),
                                        bar.end() - bar.start())))
                && above.size() <= bars.size();
    }

    /** An exponent starts where a word of the next line ends, and two blanks or more part it from the next column. */
    private static boolean isExponent(Cell word, int lineLength, List<Cell> below) {
        int start = word.start() + lineLength;
        int end = word.end() + lineLength;
        return below.stream().anyMatch(base -> base.end() == start)
                && below.stream().noneMatch(other -> other.start() >= start && other.start() < end + 2);
    }

    private boolean isSpacer(Cell line) {
        return text.trimmed(line.start(), line.end()).isEmpty();
    }

    private List<Cell> tallRow(List<Cell> lines) {
        if (lines.size() == 1) {
            return words(lines.get(0));
        } else if (lines.size() != 3) {
            throw notFractions(lines.get(0));
        }
        Cell middle = lines.get(1);
        List<Cell> above = words(lines.get(0));
        List<Cell> below = words(lines.get(2));
        List<Cell> row = new ArrayList<>();
        for (Cell word : words(middle)) {
            int column = word.start() - middle.start();
            int width = word.end() - word.start();
            boolean bar = text.matcher(BAR, word).matches()
                    && liesWithin(above, lines.get(0).start() + column, width)
                    && liesWithin(below, lines.get(2).start() + column, width);
            row.add(bar ? word.spelled(text.of(above.remove(0)) + "/" + text.of(below.remove(0))) : word);
        }
        if (!above.isEmpty() || !below.isEmpty()) {
            throw notFractions((above.isEmpty() ? below : above).get(0));
        }
        return row;
    }

    private static boolean liesWithin(List<Cell> words, int start, int width) {
        return !words.isEmpty() && words.get(0).start() >= start && words.get(0).end() <= start + width;
    }

    private Fault notFractions(Cell place) {
        return text.error(
                place.start(),
                "this row spreads over several lines, and not as plain fractions do; print the matrix on one line,"
                        + " with Maxima's grind or Maple's lprint");
    }

    private List<Cell> words(Cell line) {
        List<Cell> words = new ArrayList<>();
        for (Matcher word = text.matcher(WORD, line); word.find(); ) {
            Cell cell = MatrixText.group(word, 0);
            words.add(word.group().contains(" ") ? cell.spelled(word.group().replace(" ", "")) : cell);
        }
        return words;
    }

    /** Maxima parts its columns by two blanks or more, and a minus from its number by one. */
    private List<Cell> signed(List<Cell> words) {
        List<Cell> row = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            Cell word = words.get(i);
            boolean sign = text.of(word).equals("-")
                    && (i == 0 || word.start() - words.get(i - 1).end() > 1)
                    && i + 1 < words.size()
                    && words.get(i + 1).start() - word.end() == 1;
            if (sign) {
                i++;
                row.add(new Cell(word.start(), words.get(i).end(), "-" + text.of(words.get(i))));
            } else {
                row.add(word);
            }
        }
        return row;
    }
}
