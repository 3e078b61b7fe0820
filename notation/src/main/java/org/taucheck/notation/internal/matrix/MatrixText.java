package org.taucheck.notation.internal.matrix;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;

/** The text of a matrix file, and errors that point into it. */
public final class MatrixText {
    private static final int SHOWN_EACH_SIDE = 50;
    private static final int LONGEST_QUOTE = 40;

    private final String name;
    private final String text;

    /** The text with its prompts and decoration, as messages show it. */
    private final String written;

    private final List<Cell> lines = new ArrayList<>();
    private final List<Cell> remarks = new ArrayList<>();

    /** Takes the name to show in messages, and the decoded text. */
    public MatrixText(String name, String text) {
        this(name, withPlainLineEnds(text), null);
    }

    private MatrixText(String name, String text, @Nullable String written) {
        this.name = name;
        this.text = text;
        this.written = written == null ? text : written;
        for (int start = 0; start < length(); ) {
            Cell line = new Cell(start, find("\n", start));
            if (!trimmed(start, line.end()).isEmpty()) {
                lines.add(line);
                if (!isRowOfNumbers(line)) {
                    remarks.add(line);
                }
            }
            start = line.end() + 1;
        }
    }

    private static String withPlainLineEnds(String text) {
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Returns the text with blanks in place of some parts, so that all else keeps its place. */
    MatrixText without(List<Cell> parts) {
        if (parts.isEmpty()) {
            return this;
        }
        char[] rest = text.toCharArray();
        parts.forEach(part -> Arrays.fill(rest, part.start(), part.end(), ' '));
        return new MatrixText(name, new String(rest), written);
    }

    static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    static boolean isQuote(char c) {
        return c == '"' || c == '\'' || c == '\u201C' || c == '\u201D';
    }

    int length() {
        return text.length();
    }

    /** Returns a character; the text ends in any number of line ends. */
    char at(int offset) {
        return offset < text.length() ? text.charAt(offset) : '\n';
    }

    boolean has(String word, int offset) {
        return text.regionMatches(true, offset, word, 0, word.length());
    }

    /** Returns the offset of the next occurrence, or else the length. */
    int find(String word, int from) {
        int found = text.indexOf(word, from);
        return found < 0 ? text.length() : found;
    }

    String of(Cell cell) {
        return cell.spelling() != null ? cell.spelling() : text.substring(cell.start(), cell.end());
    }

    /** Returns the rest of the text. */
    Cell from(int offset) {
        return new Cell(offset, length());
    }

    /** Returns a matcher for a part, whose offsets are those of the whole text. */
    Matcher matcher(Pattern pattern, Cell part) {
        return pattern.matcher(text).region(part.start(), part.end());
    }

    static Cell group(Matcher match, int group) {
        return new Cell(match.start(group), match.end(group));
    }

    static Cell group(Matcher match, String group) {
        return new Cell(match.start(group), match.end(group));
    }

    /** Reads a size, a count or an index. */
    int integer(Cell word, int least, int most) {
        Integer value = Ints.tryParse(of(word));
        if (value == null || value < least || value > most) {
            throw error(word.start(), quote(word) + " should be an integer from " + least + " to " + most);
        }
        return value;
    }

    Cell trimmed(int start, int end) {
        int from = start;
        int to = end;
        while (from < to && isBlank(at(from))) {
            from++;
        }
        while (from < to && isBlank(at(to - 1))) {
            to--;
        }
        return new Cell(from, to);
    }

    /** Returns the content of a range without the blanks and the quotes around it. */
    Cell cell(int start, int end) {
        Cell cell = trimmed(start, end);
        boolean quoted = cell.end() - cell.start() >= 2 && isQuote(at(cell.start())) && isQuote(at(cell.end() - 1));
        return quoted ? trimmed(cell.start() + 1, cell.end() - 1) : cell;
    }

    /** Returns the lines that are not blank, comments or Markdown's fences. */
    List<Cell> contentLines() {
        List<Cell> content = new ArrayList<>();
        for (Cell line : lines) {
            if (!isComment(line)) {
                content.add(line);
            }
        }
        return content;
    }

    /** Returns the lines that are not blank. */
    List<Cell> lines() {
        return lines;
    }

    /** Returns the lines that are not plain rows of numbers, and so may say what the file is. */
    List<Cell> remarks() {
        return remarks;
    }

    boolean isComment(Cell line) {
        return startsComment(trimmed(line.start(), line.end()).start());
    }

    /** Whether a line starts and ends as numbers do, unlike the headings {@code 1e3 *} and {@code 2x2 Matrix:}. */
    boolean isRowOfNumbers(Cell line) {
        Cell content = trimmed(line.start(), line.end());
        char last = at(content.end() - 1);
        return "0123456789+-.\u2212".indexOf(at(content.start())) >= 0
                && (Character.isDigit(last) || ".,;\"".indexOf(last) >= 0);
    }

    boolean startsComment(int offset) {
        return (at(offset) == '#' && !Placeholders.startsRow(this, offset))
                || at(offset) == '%'
                || has("//", offset)
                || has("```", offset);
    }

    /** Returns a cell as a message shows it. */
    String quote(Cell cell) {
        int end = Math.min(cell.end(), cell.start() + LONGEST_QUOTE);
        return "'" + printable(cell.start(), end) + (end < cell.end() ? "...'" : "'");
    }

    /** Returns FILE:LINE:COLUMN. */
    String place(int offset) {
        int line = 1;
        for (int i = 0; i < offset; i++) {
            line += at(i) == '\n' ? 1 : 0;
        }
        return name + ":" + line + ":" + (text.codePointCount(lineStart(offset), offset) + 1);
    }

    /** Returns an error that shows the line, or the part of a long one, with a caret under the offset. */
    Fault error(int offset, String message) {
        return Fault.of(located(Math.min(offset, length()), message));
    }

    Fault limit(int offset, Limit limit, String message) {
        return Fault.limit(limit, located(offset, message));
    }

    private String located(int offset, String message) {
        int from = Math.max(lineStart(offset), offset - SHOWN_EACH_SIDE);
        int to = Math.min(find("\n", offset), offset + SHOWN_EACH_SIDE);
        String before = (from > lineStart(offset) ? "..." : "") + printable(from, offset);
        String after = printable(offset, to) + (at(to) == '\n' ? "" : "...");
        return place(offset) + ": " + message + "\n  " + before + after + "\n  "
                + " ".repeat(before.codePointCount(0, before.length())) + "^";
    }

    /** Returns how far into its line an offset is. */
    int column(int offset) {
        return offset - lineStart(offset);
    }

    private int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    private String printable(int from, int to) {
        StringBuilder shown = new StringBuilder();
        for (int i = from; i < to; i++) {
            shown.append(Character.isISOControl(written.charAt(i)) ? ' ' : written.charAt(i));
        }
        return shown.toString();
    }
}
