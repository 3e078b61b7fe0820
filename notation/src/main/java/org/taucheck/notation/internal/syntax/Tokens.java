package org.taucheck.notation.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Span;

/** A position in a list of tokens, and the messages for finding the wrong one there. */
final class Tokens {
    private final List<Token> tokens;
    private int at;

    Tokens(List<Token> tokens) {
        this.tokens = tokens;
    }

    boolean hasMore() {
        return at < tokens.size();
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(at + ahead, tokens.size() - 1));
    }

    Token next() {
        return tokens.get(at++);
    }

    /** Returns the stretch from a start to the last token taken. */
    Span since(Span start) {
        return start.to(tokens.get(at - 1).span());
    }

    boolean accept(String spelling) {
        boolean found = peek().is(spelling);
        at += found ? 1 : 0;
        return found;
    }

    void expect(String spelling, String purpose) {
        if (!accept(spelling)) {
            throw unexpected("'" + spelling + "' " + purpose);
        }
    }

    Syntax.Name name(String what) {
        if (peek().kind() != Token.Kind.NAME) {
            throw unexpected(what);
        }
        Token token = next();
        return new Syntax.Name(token.span(), token.text());
    }

    /** Takes the bracket that closes an opening one. */
    void close(Token opening, String closing) {
        if (accept(closing)) {
            return;
        }
        if (!closesLater(closing) || peek().is(")") || peek().is("]")) {
            throw opening.span()
                    .error("the bracket opened here is not closed; add '" + closing + "'"
                            + (peek().kind() == Token.Kind.END && at + 1 < tokens.size()
                                    ? ", or indent the next line if the statement goes on"
                                    : ""));
        }
        throw unexpected("'" + closing + "'");
    }

    private boolean closesLater(String closing) {
        int depth = 0;
        for (int i = at; tokens.get(i).kind() != Token.Kind.END; i++) {
            Token token = tokens.get(i);
            if (token.is(closing) && depth == 0) {
                return true;
            }
            depth += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
        }
        return false;
    }

    void endStatement() {
        Token token = peek();
        if (token.is(")") || token.is("]")) {
            throw token.span().error("this bracket closes nothing; remove it, or add the one that opens it");
        } else if (token.is("=")) {
            throw token.span()
                    .error(
                            "only a claim can chain '='; in a condition write ==, and start each statement in the first column");
        } else if (token.kind() != Token.Kind.END) {
            throw unexpected("the end of the statement");
        }
        at++;
    }

    Fault unexpected(String expected) {
        Token token = peek();
        if (token.kind() == Token.Kind.END) {
            return token.span()
                    .error("expected " + expected + ", but the statement ends here"
                            + (at + 1 < tokens.size() ? "; to continue it, indent the next line" : ""));
        }
        return token.span()
                .error("expected " + expected + ", but found '" + token.span().oneLine() + "'");
    }

    List<Syntax.Name> bracketedNames() {
        Token opening = peek();
        expect("(", "and the names of the arguments");
        List<Syntax.Name> names = peek().is(")") ? List.of() : names("the name of an argument");
        close(opening, ")");
        return names;
    }

    List<Syntax.Name> names(String what) {
        List<Syntax.Name> names = new ArrayList<>();
        do {
            names.add(name(what));
        } while (accept(","));
        return names;
    }
}
