package org.taucheck.notation.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.LimitException;

/** The text of a matrix file, and errors that point into it. */
public final class MatrixText {
    private static final int SHOWN_EACH_SIDE = 50;
    private static final int LONGEST_QUOTE = 40;

    private final String name;
    private final String text;

    /** Takes the name to show in messages, and the decoded text. */
    public MatrixText(String name, String text) {
        this.name = name;
        this.text = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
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
        return text.substring(cell.start(), cell.end());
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
        List<Cell> lines = new ArrayList<>();
        for (int start = 0; start < length(); ) {
            int end = find("\n", start);
            Cell content = trimmed(start, end);
            if (!content.isEmpty() && !startsComment(content.start())) {
                lines.add(new Cell(start, end));
            }
            start = end + 1;
        }
        return lines;
    }

    boolean startsComment(int offset) {
        return at(offset) == '#' || at(offset) == '%' || has("//", offset) || has("```", offset);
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
    InputException error(int offset, String message) {
        return new InputException(located(Math.min(offset, length()), message));
    }

    LimitException limit(int offset, String message) {
        return new LimitException(located(offset, message));
    }

    private String located(int offset, String message) {
        int from = Math.max(lineStart(offset), offset - SHOWN_EACH_SIDE);
        int to = Math.min(find("\n", offset), offset + SHOWN_EACH_SIDE);
        String before = (from > lineStart(offset) ? "..." : "") + printable(from, offset);
        String after = printable(offset, to) + (at(to) == '\n' ? "" : "...");
        return place(offset) + ": " + message + "\n  " + before + after + "\n  "
                + " ".repeat(before.codePointCount(0, before.length())) + "^";
    }

    private int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    private String printable(int from, int to) {
        StringBuilder shown = new StringBuilder();
        for (int i = from; i < to; i++) {
            shown.append(Character.isISOControl(at(i)) ? ' ' : at(i));
        }
        return shown.toString();
    }
}
