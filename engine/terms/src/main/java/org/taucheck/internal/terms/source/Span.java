package org.taucheck.internal.terms.source;

import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.faults.Notice;

/**
 * A stretch of a source.
 *
 * @param source the source
 * @param start the offset of its first character
 * @param end the offset after its last
 */
public record Span(Source source, int start, int end) {
    private static final int CONTEXT = 100;

    /** Returns the stretch from here to the end of another. */
    public Span to(Span last) {
        return new Span(source, start, last.end);
    }

    /** Returns the characters exactly as written. */
    public String text() {
        return source.text().substring(start, end);
    }

    /** Returns the text on one line, without comments. */
    public String oneLine() {
        StringBuilder line = new StringBuilder();
        boolean comment = false;
        for (int i = start; i < end; i++) {
            char c = source.text().charAt(i);
            comment = !Source.endsLine(c) && (comment || c == '#');
            if (!comment && !Source.isSpace(c) && !Source.endsLine(c)) {
                line.append(c);
            } else if (line.length() > 0 && line.charAt(line.length() - 1) != ' ') {
                line.append(' ');
            }
        }
        return line.toString();
    }

    /** Returns the number of the line on which it starts. */
    public int line() {
        return source.lineOf(start);
    }

    /** Returns {@code FILE:LINE:COLUMN}. */
    public String position() {
        return source.name() + ":" + line() + ":" + column();
    }

    private int column() {
        return source.text().codePointCount(source.lineStart(start), start) + 1;
    }

    /** Returns an error at this place. */
    public Fault error(String message) {
        return Fault.of(notice(message));
    }

    /** Returns a message about this place. Its first line is the cause, and any others are the hint. */
    public Notice notice(String message) {
        int lineStart = source.lineStart(start);
        int lineEnd = source.lineEnd(start);
        int from = Math.max(lineStart, start - CONTEXT);
        int to = Math.min(lineEnd, start + CONTEXT);
        String before = (from > lineStart ? "..." : "") + printable(from, start);
        String marked = printable(start, Math.min(end, to));
        int split = message.indexOf('\n');
        String excerpt = before + printable(start, to) + (to < lineEnd ? "..." : "") + "\n" + " ".repeat(width(before))
                + "^" + "~".repeat(Math.max(0, width(marked) - 1));
        return new Notice(
                source.name(),
                line(),
                column(),
                excerpt,
                split < 0 ? message : message.substring(0, split),
                split < 0 ? "" : message.substring(split + 1));
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }

    /** Tabs would misplace the caret, and control characters could drive the terminal. */
    private String printable(int from, int to) {
        StringBuilder text = new StringBuilder();
        for (int i = from; i < to; i++) {
            char c = source.text().charAt(i);
            text.append(c == '\t' ? ' ' : Character.isISOControl(c) ? '?' : c);
        }
        return text.toString();
    }

    /** Returns an error at a place, or with no place if that is null. */
    public static Fault errorAt(@Nullable Span span, String message) {
        return span == null ? Fault.of(message) : span.error(message);
    }

    /** As {@link #errorAt}, for a limit that cannot be raised. */
    public static Fault limitAt(@Nullable Span span, String message) {
        return limitAt(span, Limit.FIXED, message);
    }

    /** As {@link #errorAt}, for a limit that is passed. */
    public static Fault limitAt(@Nullable Span span, Limit limit, String message) {
        return span == null ? Fault.limit(limit, message) : Fault.limit(limit, span.notice(message));
    }
}
