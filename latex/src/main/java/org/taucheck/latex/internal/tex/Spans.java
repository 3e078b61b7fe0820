package org.taucheck.latex.internal.tex;

import org.taucheck.internal.terms.source.Span;

/** Stretches of LaTeX. A macro may move its arguments about, so the first token need not stand first. */
public final class Spans {
    private Spans() {}

    /** Returns the shortest stretch that holds two others; or the first, if they lie in different files. */
    public static Span covering(Span one, Span other) {
        return one.source().equals(other.source())
                ? new Span(one.source(), Math.min(one.start(), other.start()), Math.max(one.end(), other.end()))
                : one;
    }

    /** Returns the text on one line, without comments, labels and marks of alignment. */
    public static String oneLine(Span span) {
        String text =
                span.text().contains("\\begin") ? span.text() : span.text().replaceAll("(?<!\\\\)&|\\\\\\\\", " ");
        return text.replaceAll("(?<!\\\\)%.*", "")
                .replaceAll("\\\\label\\s*\\{[^{}]*}|\\\\(nonumber|notag)\\b", "")
                .replaceAll("[\\s\\p{Cntrl}]+", " ")
                .strip();
    }

    /** Returns a symbol without its exponent, if that is typed last and outside any macro; and otherwise all of it. */
    public static Span withoutExponent(Span whole, Span exponent) {
        if (!exponent.source().equals(whole.source())
                || exponent.start() <= whole.start()
                || exponent.end() > whole.end()) {
            return whole;
        }
        String before = new Span(whole.source(), whole.start(), exponent.start()).text();
        String base = before.replaceFirst("\\s*\\^[\\s{]*$", "");
        boolean isLast =
                new Span(whole.source(), exponent.end(), whole.end()).text().matches("[\\s}]*");
        return isLast && !base.equals(before)
                ? new Span(whole.source(), whole.start(), whole.start() + base.length())
                : whole;
    }
}
