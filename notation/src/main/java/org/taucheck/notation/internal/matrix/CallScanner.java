package org.taucheck.notation.internal.matrix;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;

/** A place in a matrix that is written as a program's expression, which moves past blanks and comments. */
final class CallScanner {
    final MatrixText text;
    int at;

    CallScanner(MatrixText text) {
        this.text = text;
    }

    /** Whether one of the characters comes next. */
    boolean sees(String characters) {
        return characters.indexOf(text.at(at)) >= 0;
    }

    boolean atEnd() {
        return at >= text.length();
    }

    /** Moves past the next character if it is one of these. */
    boolean take(String characters) {
        boolean seen = !atEnd() && sees(characters);
        at += seen ? 1 : 0;
        return seen;
    }

    /** Moves past a match and the blanks after it, or returns null. */
    @Nullable
    Matcher take(Pattern pattern) {
        Matcher match = text.matcher(pattern, text.from(at));
        if (!match.lookingAt()) {
            return null;
        }
        at = match.end();
        skipBlanks(true);
        return match;
    }

    Fault error(String message) {
        return text.error(at, message);
    }

    void skipBlanks(boolean acrossLines) {
        while (!atEnd() && (acrossLines || text.at(at) != '\n')) {
            if (MatrixText.isBlank(text.at(at))) {
                at++;
            } else if (text.has("(*", at)) {
                at = Math.min(text.find("*)", at) + 2, text.length());
            } else if (text.startsComment(at) && !(text.at(at) == '/' && followsNumber())) {
                at = text.find("\n", at);
            } else {
                return;
            }
        }
    }

    /** In Julia's {@code 1 // 2} the slashes start no comment. */
    private boolean followsNumber() {
        int before = at - 1;
        while (before >= 0 && text.at(before) != '\n' && MatrixText.isBlank(text.at(before))) {
            before--;
        }
        return before >= 0 && Character.isDigit(text.at(before));
    }
}
