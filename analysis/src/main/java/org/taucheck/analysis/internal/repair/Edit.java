package org.taucheck.analysis.internal.repair;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;

/**
 * New text for a stretch of a file.
 *
 * @param span the stretch, which is empty for an insertion
 * @param text what replaces it
 */
public record Edit(Span span, String text) {
    static Edit before(Span span, String text) {
        return new Edit(new Span(span.source(), span.start(), span.start()), text);
    }

    static Edit after(Span span, String text) {
        return new Edit(new Span(span.source(), span.end(), span.end()), text);
    }

    /** Inserts a statement on a line of its own above another, with the line ends that the file uses. */
    static Edit lineAbove(Span statement, String text) {
        Source source = statement.source();
        int start = source.lineStart(statement.start());
        String lineEnd = source.text().contains("\r\n") ? "\r\n" : source.text().contains("\r") ? "\r" : "\n";
        return new Edit(new Span(source, start, start), text + lineEnd);
    }

    /** Returns the one edit that turns a source's text into another. */
    static Edit between(Source source, String text) {
        String old = source.text();
        int shorter = Math.min(old.length(), text.length());
        int start = 0;
        while (start < shorter && old.charAt(start) == text.charAt(start)) {
            start++;
        }
        int kept = 0;
        while (kept < shorter - start && old.charAt(old.length() - 1 - kept) == text.charAt(text.length() - 1 - kept)) {
            kept++;
        }
        return new Edit(new Span(source, start, old.length() - kept), text.substring(start, text.length() - kept));
    }

    /** Whether two edits touch, so that they cannot both be made. */
    public boolean overlaps(Edit other) {
        return span.source().equals(other.span.source())
                && span.start() <= other.span.end()
                && other.span.start() <= span.end();
    }

    /** Returns the new text of each source that some edits touch. The edits must not overlap. */
    public static Map<Source, String> apply(List<Edit> edits) {
        Map<Source, String> texts = new LinkedHashMap<>();
        for (Edit edit : edits) {
            Source source = edit.span.source();
            texts.computeIfAbsent(
                    source,
                    absent -> apply(edits, new Span(source, 0, source.text().length())));
        }
        return texts;
    }

    /** Returns a stretch with the edits inside it made. */
    static String apply(List<Edit> edits, Span within) {
        List<Edit> inside = edits.stream()
                .filter(edit -> edit.span.source().equals(within.source())
                        && edit.span.start() >= within.start()
                        && edit.span.end() <= within.end())
                .sorted(Comparator.<Edit>comparingInt(edit -> edit.span.start())
                        .thenComparingInt(edit -> edit.span.end()))
                .toList();
        String old = within.source().text();
        StringBuilder text = new StringBuilder();
        int at = within.start();
        for (Edit edit : inside) {
            text.append(old, at, edit.span.start()).append(edit.text);
            at = edit.span.end();
        }
        return text.append(old, at, within.end()).toString();
    }
}
