package org.taucheck.latex.internal.tex;

import org.taucheck.lattice.internal.term.Span;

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
}
