package org.taucheck.notation.internal.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.notation.internal.syntax.Syntax.Infix;

/** Parses expressions by recursive descent, the loosest operator first. */
final class ExpressionParser {
    private static final int LONGEST_NUMBER = 1_000_000;
    private static final List<Infix> COMPARISONS =
            List.of(Infix.EQUAL, Infix.UNEQUAL, Infix.LESS, Infix.AT_MOST, Infix.GREATER, Infix.AT_LEAST);

    private final Tokens tokens;
    private final int maxNesting;
    private int nesting;

    ExpressionParser(Tokens tokens, int maxNesting) {
        this.tokens = tokens;
        this.maxNesting = maxNesting;
    }

    /** A value, a list or a condition. */
    Syntax any() {
        Syntax left = conjunction();
        while (tokens.peek().is("or")) {
            left = binary(left, Infix.OR, tokens.next(), conjunction());
        }
        return left;
    }

    /** What follows {@code if}. */
    Syntax condition() {
        Syntax condition = any();
        if (tokens.peek().is("=")) {
            throw tokens.peek().span().error("write == to compare in a condition");
        }
        return condition;
    }

    private Syntax conjunction() {
        Syntax left = negation();
        while (tokens.peek().is("and")) {
            left = binary(left, Infix.AND, tokens.next(), negation());
        }
        return left;
    }

    private Syntax negation() {
        Span start = tokens.peek().span();
        if (!tokens.accept("not")) {
            return comparison();
        }
        descend();
        Syntax operand = negation();
        nesting--;
        return new Syntax.Not(tokens.since(start), operand);
    }

    private Syntax comparison() {
        Syntax left = value();
        if (tokens.peek().is("not") && tokens.peek(1).is("in")) {
            tokens.next();
            Syntax member = binary(left, Infix.IN, tokens.next(), value());
            return new Syntax.Not(member.span(), member);
        } else if (tokens.peek().is("in")) {
            return binary(left, Infix.IN, tokens.next(), value());
        }
        Infix operator = comparisonAhead();
        if (operator == null) {
            return left;
        }
        Syntax comparison = binary(left, operator, tokens.next(), value());
        if (comparisonAhead() != null) {
            throw tokens.peek().span().error("comparisons do not chain; write them as in 0 < i and i < n");
        }
        return comparison;
    }

    private @Nullable Infix comparisonAhead() {
        for (Infix operator : COMPARISONS) {
            if (tokens.peek().is(operator.spelling())) {
                return operator;
            }
        }
        return null;
    }

    /** A value or a list, stopping before any comparison. */
    Syntax value() {
        Syntax from = sum();
        if (!tokens.accept("..")) {
            return from;
        }
        Syntax to = sum();
        Syntax step = tokens.accept("by") ? sum() : null;
        return new Syntax.Range(tokens.since(from.span()), from, to, step);
    }

    Syntax sum() {
        Syntax left = product();
        while (tokens.peek().is("+") || tokens.peek().is("-")) {
            Token sign = tokens.next();
            left = binary(left, sign.is("+") ? Infix.PLUS : Infix.MINUS, sign, product());
        }
        return left;
    }

    private Syntax product() {
        Syntax left = signed();
        while (tokens.peek().is("*") || tokens.peek().is("/")) {
            Token sign = tokens.next();
            left = binary(left, sign.is("*") ? Infix.TIMES : Infix.DIVIDE, sign, signed());
        }
        Token next = tokens.peek();
        if ((next.kind() == Token.Kind.NAME && !next.is("by")) || next.kind() == Token.Kind.NUMBER || next.is("(")) {
            throw missingOperator(left, next);
        }
        return left;
    }

    private static Fault missingOperator(Syntax left, Token next) {
        Syntax last =
                left instanceof Syntax.Binary product && product.operator() != Infix.POWER ? product.right() : left;
        String product = last.span().oneLine() + "*" + next.text() + (next.is("(") ? "...)" : "");
        if (next.span().source().lineStart(next.span().start()) >= left.span().end()) {
            return next.span()
                    .error("this indented line continues the statement above, but no operator joins them;"
                            + " start a new statement in the first column");
        } else if (last instanceof Syntax.Name name && Hints.isElementary(name.text())) {
            return next.span().error("a function needs brackets: write " + name.text() + "(" + next.text() + ")");
        } else if (last instanceof Syntax.Binary power
                && power.left() instanceof Syntax.Name name
                && Hints.isElementary(name.text())) {
            return next.span()
                    .error("put the power after the argument: write " + name.text() + "(...)^"
                            + power.right().span().oneLine());
        } else if (next.is("mod") || next.is("div")) {
            return next.span().error("write " + next.text() + "(a, b)");
        } else if (next.is("else") || next.is("otherwise")) {
            return next.span().error("write the other case as a further clause: the first clause that matches wins");
        }
        return next.span().error("an operator is missing here; for a product write " + product);
    }

    private Syntax signed() {
        descend();
        Span start = tokens.peek().span();
        Syntax result;
        if (tokens.accept("-")) {
            Syntax operand = signed();
            result = new Syntax.Negation(tokens.since(start), operand);
        } else if (tokens.accept("+")) {
            result = signed();
        } else {
            result = atom();
            if (tokens.peek().is("^")) {
                result = binary(result, Infix.POWER, tokens.next(), signed());
            }
        }
        nesting--;
        return result;
    }

    private void descend() {
        if (++nesting > maxNesting) {
            throw Fault.limit(
                    Limit.NESTING,
                    tokens.peek()
                            .span()
                            .notice("this expression is nested more than " + maxNesting + " deep; "
                                    + Limit.NESTING.advice()));
        }
    }

    private Syntax atom() {
        Token token = tokens.peek();
        if (token.kind() == Token.Kind.NUMBER) {
            return new Syntax.Literal(token.span(), number(tokens.next()));
        } else if (token.kind() == Token.Kind.NAME) {
            Syntax.Name name = tokens.name("a name");
            return tokens.peek().is("(") || tokens.peek().is("[") ? call(name) : name;
        } else if (tokens.accept("_")) {
            return new Syntax.Hole(token.span());
        } else if (tokens.accept("(")) {
            Syntax inner = any();
            tokens.close(token, ")");
            return new Syntax.Group(tokens.since(token.span()), inner);
        } else if (token.is("[")) {
            List<Syntax> items = items("]");
            return new Syntax.Brackets(tokens.since(token.span()), items);
        }
        if (token.kind() == Token.Kind.LATEX) {
            throw PastedLatex.misplaced(token);
        }
        throw tokens.unexpected("a value");
    }

    private static BigFraction number(Token token) {
        if (token.text().length() > LONGEST_NUMBER) {
            throw token.span().error("a number has at most " + LONGEST_NUMBER + " digits; write it with a power");
        }
        int point = token.text().indexOf('.');
        BigInteger digits = new BigInteger(token.text().replace(".", ""));
        return point < 0
                ? new BigFraction(digits)
                : new BigFraction(digits, BigInteger.TEN.pow(token.text().length() - point - 1));
    }

    /** The site and the arguments that follow a name. */
    Syntax.Call call(Syntax.Name name) {
        List<Syntax> site = tokens.peek().is("[") ? items("]") : List.of();
        if (!tokens.peek().is("(")) {
            throw tokens.since(name.span())
                    .error("square brackets hold a Pfaffian's site, before its labels: Pf[k, l](0..3)."
                            + " For a function or an array write " + name.text() + "(...)");
        }
        List<Syntax> arguments = items(")");
        return new Syntax.Call(tokens.since(name.span()), name, site, arguments);
    }

    private List<Syntax> items(String closing) {
        Token opening = tokens.next();
        List<Syntax> items = new ArrayList<>();
        if (!tokens.peek().is(closing) && tokens.peek().kind() != Token.Kind.END) {
            do {
                items.add(any());
            } while (tokens.accept(","));
        }
        if (tokens.peek().is("for")) {
            if (items.size() != 1) {
                throw tokens.peek()
                        .span()
                        .error("'for' must follow the only item in its brackets; write [a, [b(i) for i in L]]");
            }
            Syntax body = items.get(0);
            Syntax.Loops loops = loops();
            items.set(0, new Syntax.Generator(tokens.since(body.span()), body, loops));
        }
        tokens.close(opening, closing);
        return items;
    }

    /** {@code for LOOPS}, or no loops if there is no {@code for}. */
    Syntax.Loops loops() {
        if (!tokens.accept("for")) {
            return Syntax.Loops.NONE;
        }
        List<Syntax.Loop> loops = new ArrayList<>();
        do {
            if (BoundsParser.isAhead(tokens)) {
                loops.addAll(new BoundsParser(tokens, this).parse());
            } else {
                Syntax.Name variable = tokens.name("a loop variable, as in 'for n in 0..5'");
                tokens.expect("in", "and a list, as in 'for " + variable.text() + " in 0..5'");
                loops.add(new Syntax.Loop(variable, value()));
            }
        } while (tokens.accept(",") || tokens.accept("for"));
        return new Syntax.Loops(loops, tokens.accept("if") ? condition() : null);
    }

    private static Syntax binary(Syntax left, Infix operator, Token sign, Syntax right) {
        return new Syntax.Binary(left.span().to(right.span()), operator, sign.span(), left, right);
    }
}
