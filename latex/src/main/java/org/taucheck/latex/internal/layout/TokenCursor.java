package org.taucheck.latex.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tex.TexToken;

/** A position in a list of tokens. */
final class TokenCursor {
    private final List<TexToken> tokens;
    private int at;

    TokenCursor(List<TexToken> tokens) {
        this.tokens = tokens;
    }

    /** Whether anything but white space is left, which it moves up to. */
    boolean hasMore() {
        while (at < tokens.size() && tokens.get(at).isBlank()) {
            at++;
        }
        return at < tokens.size();
    }

    TexToken next() {
        return tokens.get(at++);
    }

    boolean sees(Predicate<TexToken> test) {
        return hasMore() && test.test(tokens.get(at));
    }

    boolean accept(char character) {
        boolean found = sees(token -> token.is(character));
        at += found ? 1 : 0;
        return found;
    }

    /** Whether the token at a distance from here is of some sort, with no regard to white space. */
    boolean seesAt(int distance, Predicate<TexToken> test) {
        return at + distance < tokens.size() && test.test(tokens.get(at + distance));
    }

    /** Returns the stretch from a start to the token last taken. */
    Span since(Span start) {
        int last = at - 1;
        while (last > 0 && tokens.get(last).isBlank()) {
            last--;
        }
        return Spans.covering(start, tokens.get(last).span());
    }

    /** Takes one token, or what a pair of braces holds. */
    List<TexToken> argument(TexToken command) {
        if (!hasMore() || sees(token -> token.is('}'))) {
            return List.of(new TexToken(TexToken.Kind.FAULT, "an argument is missing after this", command.span()));
        }
        TexToken first = next();
        return first.is('{') ? until(first, token -> token.is('}')) : List.of(first);
    }

    /** Takes an argument in square brackets; none if there is none. */
    List<TexToken> option() {
        return accept('[') ? until(tokens.get(at - 1), token -> token.is(']')) : List.of();
    }

    /** Takes what an opening holds, and its closing. */
    List<TexToken> until(TexToken opening, Predicate<TexToken> closing) {
        int depth = 0;
        for (int end = at; end < tokens.size(); end++) {
            TexToken token = tokens.get(end);
            if (depth == 0 && closing.test(token)) {
                List<TexToken> inside = tokens.subList(at, end);
                at = end + 1;
                return inside;
            }
            depth += nesting(token);
        }
        return List.of(new TexToken(TexToken.Kind.FAULT, "what opens here is not closed", opening.span()));
    }

    private static int nesting(TexToken token) {
        return token.braces() + (token.kind() == TexToken.Kind.BEGIN ? 1 : token.kind() == TexToken.Kind.END ? -1 : 0);
    }

    /** Splits tokens at those of some sort that stand outside all braces and environments. */
    static List<List<TexToken>> split(List<TexToken> tokens, Predicate<TexToken> separator) {
        List<List<TexToken>> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            depth += nesting(tokens.get(i));
            if (depth == 0 && separator.test(tokens.get(i))) {
                parts.add(tokens.subList(start, i));
                start = i + 1;
            }
        }
        parts.add(tokens.subList(start, tokens.size()));
        return parts;
    }
}
