package org.taucheck.latex.internal.tex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.terms.source.Span;

/** The tokens still to be read, before expansion: the open files, and what macros have put in front of each. */
final class TokenInput {
    /** A manuscript of a thousand pages takes a small part of this. */
    private static final long MOST_TOKENS = 30_000_000;

    private record Frame(Tokenizer file, Deque<TexToken> pending) {}

    private final Deque<Frame> frames = new ArrayDeque<>();
    private Span last;
    private long read;
    private int pushedSinceFile;

    TokenInput(Span text) {
        last = new Span(text.source(), text.start(), text.start());
        open(text, false);
    }

    void open(Span text, boolean atIsLetter) {
        frames.push(new Frame(new Tokenizer(text, atIsLetter), new ArrayDeque<>()));
    }

    /** Returns the place at which one of the open files may have ended. */
    @Nullable
    Span doubtfulEnd() {
        return frames.stream()
                .map(frame -> frame.file.doubtfulEnd)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Returns how many files are open. */
    int depth() {
        return frames.size();
    }

    /** Puts tokens where they are read once the innermost file ends. */
    void pushAfterFile(List<TexToken> tokens) {
        Frame inner = frames.size() > 1 ? frames.pop() : null;
        push(tokens);
        if (inner != null) {
            frames.push(inner);
        }
    }

    Tokenizer file() {
        return frames.element().file;
    }

    /** Whether the next token comes straight from a file. */
    boolean isAtFile() {
        return frames.element().pending.isEmpty();
    }

    /** Returns the place of the token last taken. */
    Span last() {
        return last;
    }

    /** Returns how many tokens were put back since one last came from a file. */
    int pushedSinceFile() {
        return pushedSinceFile;
    }

    void dropPending() {
        frames.element().pending.clear();
        pushedSinceFile = 0;
    }

    @Nullable
    TexToken next() {
        if (++read > MOST_TOKENS) {
            throw Fault.limit(
                    Limit.FIXED,
                    last.notice("the macros of this manuscript expand without end; look for one"
                            + " that calls itself, or for a brace that is not closed"));
        }
        while (true) {
            TexToken token = frames.element().pending.poll();
            if (token == null) {
                token = file().next();
                pushedSinceFile = token == null ? pushedSinceFile : 0;
            }
            if (token != null) {
                last = token.span();
                return token;
            } else if (frames.size() == 1) {
                return null;
            }
            frames.pop();
        }
    }

    void push(List<TexToken> tokens) {
        pushedSinceFile += tokens.size() + 1;
        for (int i = tokens.size() - 1; i >= 0; i--) {
            frames.element().pending.push(tokens.get(i));
        }
    }

    @Nullable
    TexToken nextSolid() {
        TexToken token = next();
        while (token != null && token.kind() == TexToken.Kind.SPACE) {
            token = next();
        }
        return token;
    }

    /** Takes a character if it comes next, apart from spaces. */
    boolean accept(char character) {
        Span before = last;
        TexToken token = nextSolid();
        if (token != null && token.is(character)) {
            return true;
        } else if (token != null) {
            frames.element().pending.push(token);
        }
        last = before;
        return false;
    }

    /** Takes one token, or what a pair of braces holds. */
    List<TexToken> argument() {
        TexToken first = nextSolid();
        if (first == null) {
            return List.of();
        } else if (first.is('}')) {
            push(List.of(first));
            return List.of(new TexToken(TexToken.Kind.FAULT, "a command lacks its argument here", first.span()));
        }
        return first.is('{')
                ? until(List.of(new TexToken(TexToken.Kind.CHARACTER, "}", first.span())))
                : List.of(first);
    }

    String word() {
        return TexToken.spelling(argument());
    }

    /** Takes an argument in square brackets, if there is one. */
    @Nullable
    List<TexToken> optional() {
        return accept('[') ? until(Tokenizer.of("]")) : null;
    }

    /** Takes everything up to a delimiter outside braces, and the delimiter. If there is none, takes nothing. */
    List<TexToken> until(List<TexToken> delimiter) {
        Span start = last;
        List<TexToken> taken = new ArrayList<>();
        int depth = 0;
        for (TexToken token = next(); token != null; token = next()) {
            taken.add(token);
            int from = taken.size() - delimiter.size();
            if (depth == 0 && from >= 0 && Macro.alike(taken.subList(from, taken.size()), delimiter)) {
                return taken.subList(0, from);
            }
            depth += token.braces();
            if (depth < 0) {
                break;
            }
        }
        push(taken);
        pushedSinceFile -= taken.size();
        last = start;
        return List.of(new TexToken(TexToken.Kind.FAULT, "the argument that starts here is not closed", start));
    }
}
