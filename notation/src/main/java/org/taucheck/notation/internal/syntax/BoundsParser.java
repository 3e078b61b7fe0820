package org.taucheck.notation.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.internal.terms.source.Span;

/** Parses loops that are written as inequalities: {@code 1 <= i < j <= n}, {@code n >= i > 0} or {@code 1 <= i, j <= n}. */
final class BoundsParser {
    private static final List<String> SIGNS = List.of("<", "<=", ">", ">=");

    private final Tokens tokens;
    private final ExpressionParser expressions;

    BoundsParser(Tokens tokens, ExpressionParser expressions) {
        this.tokens = tokens;
        this.expressions = expressions;
    }

    /** Whether a sign of order comes before the loop ends, or before an {@code in}. */
    static boolean isAhead(Tokens tokens) {
        int depth = 0;
        for (int ahead = 0; depth >= 0; ahead++) {
            Token token = tokens.peek(ahead);
            if (token.kind() == Token.Kind.END
                    || (depth == 0 && (token.is("in") || token.is(",") || token.is("if") || token.is("for")))) {
                return false;
            } else if (depth == 0 && isSign(token)) {
                return true;
            }
            depth += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
        }
        return false;
    }

    private static boolean isSign(Token token) {
        return token.kind() == Token.Kind.SIGN && SIGNS.contains(token.text());
    }

    List<Syntax.Loop> parse() {
        Syntax first = expressions.sum();
        List<Token> signs = new ArrayList<>();
        List<List<Syntax>> places = new ArrayList<>(List.of(List.of(first)));
        while (isSign(tokens.peek())) {
            signs.add(tokens.next());
            List<Syntax> names = new ArrayList<>(List.of(expressions.sum()));
            while (signs.size() == 1
                    && tokens.peek(1).kind() == Token.Kind.NAME
                    && !tokens.peek(2).is("in")
                    && tokens.accept(",")) {
                names.add(expressions.sum());
            }
            places.add(names);
        }
        Span span = tokens.since(first.span());
        if (signs.size() < 2
                || signs.stream().map(sign -> sign.text().charAt(0)).distinct().count() > 1) {
            throw span.error("a loop needs a bound at each end, and signs that all point one way: 1 <= i < j <= n");
        } else if (places.get(1).size() > 1 && signs.size() > 2) {
            throw span.error("variables with commas between them take one bound on each side: 1 <= i, j <= n");
        }
        Syntax last = places.get(signs.size()).get(0);
        List<Syntax.Loop> loops = new ArrayList<>();
        for (int place = 1; place < signs.size(); place++) {
            Syntax before = places.get(place - 1).get(0);
            int step = strict(signs.subList(place - 1, place));
            int room = strict(signs.subList(place, signs.size()));
            for (Syntax middle : places.get(place)) {
                if (!(middle instanceof Syntax.Name variable)) {
                    throw middle.span()
                            .error(
                                    "between the bounds of a loop stand only its variables; put any further condition after 'if'");
                }
                loops.add(new Syntax.Loop(
                        variable,
                        signs.get(0).text().startsWith("<")
                                ? new Syntax.Between(span, before, step, last, room)
                                : new Syntax.Between(span, last, room, before, step)));
            }
        }
        return loops;
    }

    private static int strict(List<Token> signs) {
        return (int) signs.stream().filter(sign -> sign.text().length() == 1).count();
    }
}
