package org.taucheck.notation.internal.syntax;

import org.taucheck.internal.terms.source.Span;

/**
 * A word, number, string or sign.
 *
 * @param kind which of these
 * @param text its plain spelling; for a string, its content
 * @param span where it stands
 */
record Token(Kind kind, String text, Span span) {
    enum Kind {
        NAME,
        NUMBER,
        STRING,
        /** What stands between dollars. */
        LATEX,
        /** Punctuation, an operator or a reserved word. */
        SIGN,
        /** The end of a statement. */
        END
    }

    boolean is(String spelling) {
        return (kind == Kind.SIGN || kind == Kind.NAME) && text.equals(spelling);
    }

    /** Returns what stands between the dollars. */
    Span latex() {
        int dollars = (span.end() - span.start() - text.length()) / 2;
        return new Span(span.source(), span.start() + dollars, span.end() - dollars);
    }
}
