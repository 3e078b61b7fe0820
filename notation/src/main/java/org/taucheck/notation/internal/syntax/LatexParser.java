package org.taucheck.notation.internal.syntax;

import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;

/** Parses what brings LaTeX into a file: {@code paper}, {@code notation}, {@code printed} and a claim in dollars. */
final class LatexParser {
    private final Tokens tokens;
    private final ExpressionParser expressions;

    LatexParser(Tokens tokens, ExpressionParser expressions) {
        this.tokens = tokens;
        this.expressions = expressions;
    }

    Statement paper(Span start) {
        if (tokens.peek().kind() != Token.Kind.STRING) {
            throw tokens.unexpected("the name of a .tex file in double quotes");
        }
        String path = tokens.next().text();
        return new Statement.Manuscript(tokens.since(start), path);
    }

    Statement notation(Span start) {
        if (tokens.peek().kind() != Token.Kind.LATEX) {
            throw tokens.unexpected("a symbol between dollars, as in 'notation $u_n$ = u(n)'");
        }
        Span left = tokens.next().latex();
        tokens.expect("=", "and what the symbol means");
        Syntax right = expressions.value();
        return new Statement.Notation(tokens.since(start), left, right);
    }

    /** Takes the equations of a claim, if they are in LaTeX. */
    @Nullable
    Syntax printed() {
        Token first = tokens.peek();
        if (first.kind() == Token.Kind.LATEX) {
            Token after = tokens.peek(1);
            if (after.kind() != Token.Kind.END && !after.is("for")) {
                throw PastedLatex.misplaced(first);
            }
            return new Syntax.Printed(tokens.next().latex(), null, 0);
        } else if (!first.is("printed")
                || (tokens.peek(1).kind() != Token.Kind.STRING && tokens.peek(1).kind() != Token.Kind.NAME)) {
            return null;
        }
        tokens.next();
        if (tokens.peek().kind() != Token.Kind.STRING) {
            throw tokens.unexpected("a label or a number in double quotes, as in \"eq:main\" or \"(3.6)\"");
        }
        Token reference = tokens.next();
        return new Syntax.Printed(reference.span(), reference.text(), tokens.accept(",") ? pick() : 0);
    }

    private int pick() {
        if (tokens.peek().kind() != Token.Kind.NUMBER || !tokens.peek().text().matches("[1-9]\\d{0,5}")) {
            throw tokens.unexpected("which of the equations, counted from 1");
        }
        return Integer.parseInt(tokens.next().text());
    }
}
