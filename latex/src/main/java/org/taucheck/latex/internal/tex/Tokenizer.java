package org.taucheck.latex.internal.tex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;

/** Splits a text into tokens, as TeX does with the usual categories of characters. */
public final class Tokenizer {
    private final Source source;
    private final String text;
    private int end;
    private int at;
    private boolean atIsLetter;

    /** The place of an end of this file that was passed over, since only TeX can tell whether it counts. */
    @Nullable
    Span doubtfulEnd;

    Tokenizer(Span span, boolean atIsLetter) {
        this.source = span.source();
        this.text = source.text();
        this.at = span.start();
        this.end = span.end();
        this.atIsLetter = atIsLetter;
    }

    /** Returns the tokens of a text that is no part of a manuscript. No macro is expanded. */
    public static List<TexToken> of(String latex) {
        Tokenizer tokenizer = new Tokenizer(new Span(new Source("LaTeX", latex, null), 0, latex.length()), true);
        List<TexToken> tokens = new ArrayList<>();
        for (TexToken token = tokenizer.next(); token != null; token = tokenizer.next()) {
            tokens.add(token);
        }
        return tokens;
    }

    Source source() {
        return source;
    }

    boolean treatsAtAsLetter() {
        return atIsLetter;
    }

    void treatAtAsLetter(boolean letter) {
        atIsLetter = letter;
    }

    @Nullable
    TexToken next() {
        while (at < end && text.charAt(at) == '%') {
            at = Math.min(end, source.lineEnd(at));
            skipLineEnd();
            skipSpaces();
        }
        if (at >= end) {
            return null;
        }
        int start = at;
        int c = text.codePointAt(at);
        if (Source.isSpace(c) || Source.endsLine(c)) {
            skipSpaces();
            skipLineEnd();
            skipSpaces();
            return token(skipLineEnd() ? TexToken.Kind.PARAGRAPH : TexToken.Kind.SPACE, " ", start);
        }
        at += Character.charCount(c);
        return c == '\\' && at < end ? command(start) : token(TexToken.Kind.CHARACTER, Character.toString(c), start);
    }

    private TexToken command(int start) {
        while (at < end && isLetter(text.charAt(at))) {
            at++;
        }
        if (at == start + 1) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            return token(
                    TexToken.Kind.COMMAND,
                    Source.isSpace(c) || Source.endsLine(c) ? " " : Character.toString(c),
                    start);
        }
        TexToken word = token(TexToken.Kind.COMMAND, text.substring(start + 1, at), start);
        skipSpaces();
        return word;
    }

    private boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c == '@' && atIsLetter);
    }

    private TexToken token(TexToken.Kind kind, String spelling, int start) {
        return new TexToken(kind, spelling, new Span(source, start, at));
    }

    private void skipSpaces() {
        while (at < end && Source.isSpace(text.charAt(at))) {
            at++;
        }
    }

    private boolean skipLineEnd() {
        boolean found = at < end && Source.endsLine(text.charAt(at));
        if (found) {
            at = Math.min(end, at + (text.startsWith("\r\n", at) ? 2 : 1));
        }
        return found;
    }

    /** Skips raw text up to and including a mark, or to the end. */
    void skipPast(String mark) {
        int found = text.indexOf(mark, at);
        at = found < 0 ? end : Math.min(end, found + mark.length());
    }

    /** Skips the argument of {@code \verb} or the like, in which a percent sign starts no comment. */
    void skipVerbatimArgument() {
        at += at < end && text.charAt(at) == '*' ? 1 : 0;
        if (at < end) {
            int found = text.indexOf(text.charAt(at) == '{' ? '}' : text.charAt(at), at + 1);
            at = found < 0 || found > source.lineEnd(at) ? at : Math.min(end, found + 1);
        }
    }

    /** Ends the file after the line that is being read. */
    void endAfterLine() {
        end = Math.min(end, source.lineEnd(at));
    }

    void skipRest() {
        at = end;
    }
}
