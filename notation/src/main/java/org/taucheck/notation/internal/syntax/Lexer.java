package org.taucheck.notation.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;

/** Splits a source into tokens, ending each statement with an END token. */
final class Lexer {
    static final Set<String> RESERVED = Set.of("for", "in", "if", "and", "or", "not", "_");
    private static final List<String> PAIRS = List.of("..", "**", "==", "!=", "<=", ">=");
    private static final String SINGLES = "+-*/^()[],:=<>";

    private final Source source;
    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private Lexer(Source source) {
        this.source = source;
        this.text = source.text();
    }

    /** Reads statements, or with {@code layout} off one expression that may be indented in any way. */
    static List<Token> tokens(Source source, boolean layout) {
        Lexer lexer = new Lexer(source);
        lexer.readAll(layout);
        return lexer.tokens;
    }

    private void readAll(boolean layout) {
        boolean firstColumn = true;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            if (c == '#') {
                at = source.lineEnd(at);
            } else if (Characters.isInvisible(c)) {
                at++;
            } else if (Source.endsLine(c) || Source.isSpace(c)) {
                firstColumn = Source.endsLine(c);
                at++;
            } else {
                if (layout && !firstColumn && tokens.isEmpty()) {
                    throw here(1).error("a statement starts in the first column; remove the indentation");
                }
                if (layout && firstColumn && !tokens.isEmpty()) {
                    endStatement();
                }
                firstColumn = false;
                read(c);
            }
        }
        if (!layout || !tokens.isEmpty()) {
            endStatement();
        }
    }

    private void endStatement() {

        int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).span().end();
        tokens.add(new Token(Token.Kind.END, "", new Span(source, end, end)));
    }

    private void read(int c) {
        if (Characters.startsName(c)) {
            readName();
        } else if (Characters.isDigit(c) || (c == '.' && Characters.isDigit(peek(1)))) {
            readNumber();
        } else if (c == '"' || c == '“' || c == '”') {
            readString();
        } else if (c == '$') {
            readLatex();
        } else {
            readSign(c);
        }
    }

    private void readName() {
        int end = at;
        while (end < text.length() && Characters.continuesName(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        String name = Characters.normalised(text.substring(at, end));
        if (Characters.isSmallLetter(name.codePointAt(0))) {
            throw here(1).error(
                            "a name cannot start with a subscript or a superscript; write an index as an argument, as in x(n)");
        }
        add(RESERVED.contains(name) ? Token.Kind.SIGN : Token.Kind.NAME, name, end - at);
    }

    private void readNumber() {
        int length = digitsFrom(0);
        if (peek(length) == '.' && Characters.isDigit(peek(length + 1))) {
            length = digitsFrom(length + 1);
        }
        String digits = text.substring(at, at + length);
        if (peek(length) == '.' && Characters.isDigit(peek(length + 1))) {
            throw here(length + 2).error("a number has at most one decimal point");
        }
        if (peek(length) == 'e' || peek(length) == 'E') {
            int sign = peek(length + 1) == '-' || peek(length + 1) == '+' ? 1 : 0;
            int end = digitsFrom(length + 1 + sign);
            if (end > length + 1 + sign) {
                throw here(end)
                        .error("write this as " + digits + "*10^" + text.substring(at + length + 1, at + end)
                                + ", or with a * if " + (char) peek(length) + " starts a name");
            }
        }
        add(Token.Kind.NUMBER, digits, length);
    }

    private int digitsFrom(int offset) {
        int end = offset;
        while (Characters.isDigit(peek(end))) {
            end++;
        }
        return end;
    }

    private void readString() {
        for (int end = at + 1; end < source.lineEnd(at); end++) {
            if (text.charAt(end) == '"' || text.charAt(end) == '”') {
                add(Token.Kind.STRING, text.substring(at + 1, end), end + 1 - at);
                return;
            }
        }
        throw here(1).error("the quotation mark opened here is not closed on its line");
    }

    private void readSign(int c) {
        if (text.startsWith("...", at) || c == '…') {
            throw here(c == '…' ? 1 : 3).error("write a range with two dots and no commas, as in 0..n");
        }
        for (String pair : PAIRS) {
            if (text.startsWith(pair, at)) {
                add(Token.Kind.SIGN, pair.equals("**") ? "^" : pair, 2);
                return;
            }
        }
        String sign = SINGLES.indexOf(c) >= 0 ? Character.toString(c) : c == '∈' ? "in" : Characters.operator(c);
        if (sign == null) {
            throw stray(c);
        }
        add(Token.Kind.SIGN, sign, 1);
    }

    private Fault stray(int c) {
        if (c == '\\' || (c == '{' && at > 0 && "_^".indexOf(text.charAt(at - 1)) >= 0)) {
            String pasted = PastedLatex.translateAround(source, at);
            if (pasted != null) {
                return here(1).error("this looks like LaTeX; in a .tau file write " + pasted);
            }
        }
        String advice =
                switch (c) {
                    case '\\' -> "to continue a statement, indent its next line";
                    case '{', '}' -> "use ( ) to group and [ ] for a list";
                    case ';' -> "put each statement on a line of its own, and commas between arguments";
                    case '%' -> "write mod(a, b) for a remainder; a comment starts with #";
                    case '!' -> "write factorial(n), or 'not' in a condition";
                    case '√' -> "write sqrt(x)";
                    case '∂' -> "write diff(f, x), with 'variable x' and 'param f of x'";
                    case '∑', '∏' -> "write sum(EXPR for i in 1..n) or prod(EXPR for i in 1..n)";
                    case '⊗' -> "write kron(A, B)";
                    case '∞' -> Hints.INFINITE;
                    case '∫', '∮' -> Hints.INTEGRAL;
                    case '&', '|' -> "write 'and' and 'or' in conditions, and abs(n) or det(...) for bars";
                    case '.' -> "write a range as 0..n and a decimal as 1.0; a statement needs no full stop";
                    case '\'', '′' ->
                        "for a derivative write diff(f, x), with 'variable x' and 'param f of x'; a name has only letters, digits and _, and a file name takes double quotes";
                    default ->
                        Characters.isSuperscript(c)
                                ? "write a power as x^2, and an upper index as an argument"
                                : "remove it, or put # before a comment";
                };
        String code = "U+"
                + Integer.toHexString(0x10000 | c).substring(c > 0xFFFF ? 0 : 1).toUpperCase(Locale.ROOT);
        boolean visible = !Character.isISOControl(c) && Character.getType(c) != Character.FORMAT;
        return here(Character.charCount(c))
                .error("unexpected character " + (visible ? "'" + Character.toString(c) + "'" : code) + "; " + advice);
    }

    private int peek(int offset) {
        return at + offset < text.length() ? text.charAt(at + offset) : -1;
    }

    private Span here(int length) {
        return new Span(source, at, at + length);
    }

    private void add(Token.Kind kind, String spelling, int length) {
        tokens.add(new Token(kind, spelling, here(length)));
        at += length;
    }

    /** Reads up to the closing dollar, which may stand on a line that continues the statement. */
    private void readLatex() {
        String dollars = peek(1) == '$' ? "$$" : "$";
        int start = at + dollars.length();
        for (int end = start; end < text.length(); end += text.charAt(end) == '\\' ? 2 : 1) {
            if (text.startsWith(dollars, end)) {
                tokens.add(new Token(
                        Token.Kind.LATEX, text.substring(start, end), new Span(source, at, end + dollars.length())));
                at = end + dollars.length();
                return;
            } else if (Source.endsLine(text.charAt(end - 1))
                    && !Source.isSpace(text.charAt(end))
                    && !Source.endsLine(text.charAt(end))) {
                break;
            }
        }
        throw here(1).error("the dollar opened here is not closed; to continue on the next line, indent it");
    }
}
