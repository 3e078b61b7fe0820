package org.taucheck.cli.numerical;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The oracle's own reading of a formula. The head is a word, a number, an operator, or "[" for a list. */
record Formula(String head, List<Formula> parts) {
    private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");

    /** From the loosest to the tightest. A leading minus, "~", comes between the last two. */
    private static final List<String> OPERATORS = List.of("=", "+-", "*/", "~", "^");

    static Formula of(String head, Formula... parts) {
        return new Formula(head, List.of(parts));
    }

    static Formula parse(String text) {
        Deque<String> tokens = new ArrayDeque<>();
        TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
        Formula formula = chain(tokens, 0);
        if (!tokens.isEmpty()) {
            throw new IllegalArgumentException("unread: " + tokens + " in " + text);
        }
        return formula;
    }

    private static boolean takes(Deque<String> tokens, String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private static Formula chain(Deque<String> tokens, int rank) {
        if (OPERATORS.get(rank).equals("~")) {
            if (takes(tokens, "-")) {
                return of("~", chain(tokens, rank));
            }
            Formula base = atom(tokens);
            return takes(tokens, "^") ? of("^", base, chain(tokens, rank)) : base;
        }
        Formula chain = chain(tokens, rank + 1);
        while (!tokens.isEmpty() && OPERATORS.get(rank).contains(tokens.peek())) {
            chain = of(tokens.pop(), chain, chain(tokens, rank + 1));
        }
        return chain;
    }

    private static Formula atom(Deque<String> tokens) {
        String word = tokens.pop();
        return switch (word) {
            case "(" -> list(tokens, ")").get(0);
            case "[" -> new Formula(word, list(tokens, "]"));
            default -> new Formula(word, takes(tokens, "(") ? list(tokens, ")") : List.of());
        };
    }

    private static List<Formula> list(Deque<String> tokens, String end) {
        List<Formula> items = new ArrayList<>();
        do {
            items.add(chain(tokens, 1));
        } while (takes(tokens, ","));
        if (!takes(tokens, end)) {
            throw new IllegalArgumentException("no " + end + " before " + tokens);
        }
        return items;
    }

    Formula part(int index) {
        return parts.get(index);
    }

    boolean isNumber() {
        return Character.isDigit(head.charAt(0));
    }

    /** Returns this formula and all those inside it. */
    Stream<Formula> all() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Formula::all));
    }

    /** Returns the summands that this formula is printed with, without their signs. */
    Stream<Formula> terms() {
        return rank() == 1 ? Stream.concat(part(0).terms(), Stream.of(part(1))) : Stream.of(this);
    }

    private int rank() {
        int rank = 0;
        while (rank < OPERATORS.size() && !OPERATORS.get(rank).contains(head)) {
            rank++;
        }
        return rank;
    }

    private String atLeast(int rank) {
        return rank() < rank ? "(" + this + ")" : toString();
    }

    @Override
    public String toString() {
        int rank = rank();
        return switch (head) {
            case "=", "+", "-" -> part(0).atLeast(rank) + " " + head + " " + part(1).atLeast(rank + 1);
            case "*", "/" -> part(0).atLeast(rank) + head + part(1).atLeast(rank + 2);
            case "~" -> "-" + part(0).atLeast(rank + 1);
            case "^" -> part(0).atLeast(rank + 1) + head + part(1).atLeast(rank + 1);
            case "[" -> parts.toString();
            default ->
                parts.isEmpty()
                        ? head
                        : parts.stream().map(Formula::toString).collect(Collectors.joining(", ", head + "(", ")"));
        };
    }
}
