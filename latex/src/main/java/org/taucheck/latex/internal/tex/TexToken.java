package org.taucheck.latex.internal.tex;

import java.util.List;
import org.taucheck.internal.terms.source.Span;

/**
 * One of TeX's tokens.
 *
 * @param kind what it is
 * @param text the character, the name of the command or environment, or the message of a fault
 * @param span where it stands; for a token from the body of a macro, the whole call
 */
public record TexToken(Kind kind, String text, Span span) {
    /** The kinds of token. */
    public enum Kind {
        COMMAND,
        /** A command that keeps LaTeX's own meaning, even if a macro now has its name. */
        PRIMITIVE,
        CHARACTER,
        SPACE,
        PARAGRAPH,
        BEGIN,
        END,
        /** Stands for what could not be expanded. It stops only the formula that it is in. */
        FAULT
    }

    /** Whether it is this character. */
    public boolean is(char character) {
        return kind == Kind.CHARACTER && text.length() == 1 && text.charAt(0) == character;
    }

    /** Whether it is a command. */
    public boolean isCommand() {
        return kind == Kind.COMMAND || kind == Kind.PRIMITIVE;
    }

    /** Whether it is the command with this name. */
    public boolean isCommand(String name) {
        return isCommand() && text.equals(name);
    }

    /** Whether it is white space. */
    public boolean isBlank() {
        return kind == Kind.SPACE || kind == Kind.PARAGRAPH;
    }

    /** Returns 1 for an opening brace, -1 for a closing one, and otherwise 0. */
    public int braces() {
        return is('{') ? 1 : is('}') ? -1 : 0;
    }

    TexToken at(Span other) {
        return new TexToken(kind, text, other);
    }

    /** Returns what some tokens spell, without braces, dollars or outer spaces. */
    public static String spelling(List<TexToken> tokens) {
        StringBuilder text = new StringBuilder();
        for (TexToken token : tokens) {
            if (token.braces() == 0 && !token.is('$')) {
                text.append(token.isCommand() ? "\\" : "").append(token.text);
            }
        }
        return text.toString().strip();
    }
}
