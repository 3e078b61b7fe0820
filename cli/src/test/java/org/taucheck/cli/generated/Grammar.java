package org.taucheck.cli.generated;

import static org.taucheck.cli.generated.Tree.number;
import static org.taucheck.cli.generated.Tree.variable;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.taucheck.cli.generated.Tree.Kind;

/**
 * Turns a list of choices into formulae that have a value. The choice 0 is always the simplest, so shrinking the list
 * shrinks the formulae. Loops take their variables from a few names, and so often hide one another.
 *
 * @param choices what is left of the list
 * @param plain whether to keep to what Java's {@code Expr} can say
 * @param variables the integer variables in scope
 * @param calls makers of calls to what has been defined so far
 */
record Grammar(Iterator<Integer> choices, boolean plain, List<String> variables, List<Function<Grammar, Tree>> calls) {
    /** Every divisor has this param as a summand, so that none is zero. */
    static final Tree W = Kind.DATUM.named("w");

    private static final List<String> LOOP_VARIABLES = List.of("i", "j", "n", "k");

    Grammar with(String... more) {
        return new Grammar(
                choices,
                plain,
                Stream.concat(variables.stream(), Stream.of(more)).toList(),
                calls);
    }

    private Grammar without(String name) {
        return new Grammar(
                choices,
                plain,
                variables.stream().filter(other -> !other.equals(name)).toList(),
                calls);
    }

    Grammar calling(Function<Grammar, Tree> call) {
        return new Grammar(
                choices,
                plain,
                variables,
                Stream.concat(calls.stream(), Stream.of(call)).toList());
    }

    int below(int bound) {
        return choices.hasNext() ? choices.next() % bound : 0;
    }

    private <T> T oneOf(List<T> options) {
        return options.get(below(options.size()));
    }

    Tree small() {
        return number(oneOf(List.of(1, 0, 2, -1, 3)));
    }

    /** Returns an integer that calls no definition. */
    Tree index() {
        if (variables.isEmpty() || below(4) == 0) {
            return small();
        }
        Tree chosen = variable(oneOf(variables));
        return below(2) == 0 ? chosen : chosen.plus(small());
    }

    Tree integer(int depth) {
        int rest = depth - 1;
        return switch (depth <= 0 ? 0 : below(plain ? 10 : 12)) {
            case 3 -> Kind.MINUS.of(integer(rest), integer(rest));
            case 4 -> small().times(integer(rest));
            case 5 -> Kind.BUILT_IN.named(oneOf(List.of("min", "max", "delta")), integer(rest), integer(rest));
            case 6 ->
                Kind.BUILT_IN.named(oneOf(List.of("mod", "div", "binomial")), integer(rest), number(2 + below(2)));
            case 7 -> Kind.BUILT_IN.named("abs", integer(rest));
            case 8 -> Kind.NEGATE.of(integer(rest));
            case 9 -> Kind.CALL.named("N");
            case 10 -> Kind.LENGTH.of(list(rest));
            case 11 -> calls.isEmpty() ? index() : Kind.CALL.named("step", integer(rest), integer(rest));
            default -> index();
        };
    }

    Tree condition(int depth) {
        return switch (below(depth <= 0 ? 4 : 7)) {
            case 2 -> Kind.EVEN.of(integer(depth));
            case 3 -> Kind.IN.of(index(), list(0));
            case 4 -> Kind.AND.of(condition(depth - 1), condition(depth - 1));
            case 5 -> Kind.OR.of(condition(depth - 1), condition(depth - 1));
            case 6 -> Kind.NOT.of(condition(depth - 1));
            default -> Kind.COMPARE.named(oneOf(List.of("<", "<=", "==", "!=", ">", ">=")), integer(depth), index());
        };
    }

    Tree guard() {
        return below(2) == 0 ? Tree.ALWAYS : condition(1);
    }

    /** Returns a short list of integers, which may be empty and may repeat one. */
    private Tree list(int depth) {
        Tree start = index();
        return switch (plain ? 0 : below(depth <= 0 ? 3 : 6)) {
            case 1 -> Kind.LIST.of(start, index());
            case 2 -> Kind.FALLING_RANGE.of(start.plus(small()), start);
            case 3 -> Kind.LIST.of(start, list(0));
            case 4 -> Kind.SORT.of(list(depth - 1));
            case 5 -> loop(Kind.LIST_OF, 0, inside -> inside.integer(1));
            default -> run(start, index().mod(4));
        };
    }

    private static Tree run(Tree start, Tree length) {
        return Kind.RANGE.of(start, Kind.MINUS.of(start.plus(length), number(1)));
    }

    private Tree loop(Kind kind, int listDepth, Function<Grammar, Tree> body) {
        String name = oneOf(LOOP_VARIABLES);
        Grammar inside = with(name, name);
        return kind.of(variable(name), list(listDepth), plain ? Tree.ALWAYS : inside.guard(), body.apply(inside));
    }

    Tree datum() {
        return switch (below(6)) {
            case 0 -> Kind.DATUM.named("p");
            case 1 -> Kind.DATUM.named("x");
            case 2 -> Kind.DATUM.named("a", index(), integer(1));
            case 3 -> Kind.DATUM.named("s", integer(1), index());
            default -> Kind.DATUM.named("u", integer(1));
        };
    }

    private Tree leaf() {
        int choice = below(6);
        return choice >= 3 && !calls.isEmpty() ? oneOf(calls).apply(this) : choice == 2 ? integer(1) : datum();
    }

    Tree scalar(int depth) {
        int rest = depth - 1;
        return switch (depth <= 0 ? 0 : below(plain ? 13 : 15)) {
            case 1, 2 -> scalar(rest).plus(scalar(rest));
            case 3 -> Kind.MINUS.of(scalar(rest), scalar(rest));
            case 4 -> scalar(rest).times(scalar(rest));
            case 5 -> Kind.NEGATE.of(scalar(rest));
            case 6 -> Kind.DIVIDE.of(scalar(rest), below(2) == 0 ? number(-2) : datum().plus(W));
            case 7 -> Kind.POWER.of(scalar(rest), index().mod(3));
            case 8 -> Kind.POWER.of(below(2) == 0 ? number(-1) : W, index()).times(scalar(rest));
            case 9 -> loop(Kind.SUM, 1, inside -> inside.scalar(rest));
            case 10 -> loop(Kind.PRODUCT, 0, Grammar::leaf);
            case 11 -> minor(Kind.DETERMINANT, rest);
            case 12 -> minor(Kind.PFAFFIAN, rest);
            case 13 -> Kind.DIFF.of(scalar(rest));
            case 14 -> Kind.HIROTA.of(scalar(rest), leaf());
            default -> leaf();
        };
    }

    private Tree minor(Kind kind, int depth) {
        int first = below(LOOP_VARIABLES.size());
        String row = LOOP_VARIABLES.get(first);
        String column = LOOP_VARIABLES.get((first + 1) % LOOP_VARIABLES.size());
        Grammar outside = without(row);
        Tree order = kind == Kind.PFAFFIAN
                ? number(2).times(outside.index().mod(3))
                : outside.index().mod(4);
        Tree rows = run(outside.index(), order);
        Tree columns = kind == Kind.PFAFFIAN ? rows : run(outside.index(), order);
        Tree entry = with(row, column, row, column).scalar(Math.min(1, depth));
        Tree generic = Kind.DATUM.named(oneOf(List.of("a", "s")), variable(row), variable(column));
        return kind.of(variable(row), rows, variable(column), columns, below(3) == 0 ? entry : entry.plus(generic));
    }

    /** Returns a Pfaffian of the family at a site, on labels that may repeat and need not be in order. */
    Tree family(Tree site) {
        Tree labels =
                switch (below(4)) {
                    case 0 -> Kind.LIST.of(index(), index());
                    case 1 -> Kind.LIST.of(index(), Tree.LABEL);
                    case 2 -> Kind.LIST.of(Tree.LABEL, run(index(), number(3)));
                    default -> Kind.LIST.of(run(index(), number(2)), index(), index());
                };
        return Kind.FAMILY.of(site, labels);
    }

    /** Returns clauses for a function of two integers, the last of which matches whatever is left. */
    List<Tree.Rule> clauses(String name, Function<Grammar, Tree> body) {
        List<Tree.Rule> rules = new ArrayList<>();
        for (int count = below(3); count > 0; count--) {
            List<Tree> patterns = below(3) == 0 ? List.of(variable("i"), variable("i")) : List.of(pattern(), pattern());
            Grammar inside = with(patterns.stream()
                    .filter(pattern -> pattern.kind() == Kind.VARIABLE && !pattern.equals(Tree.WILDCARD))
                    .map(Tree::name)
                    .toArray(String[]::new));
            rules.add(new Tree.Rule(name, patterns, inside.guard(), body.apply(inside)));
        }
        rules.add(new Tree.Rule(name, List.of(variable("i"), variable("j")), Tree.ALWAYS, body.apply(with("i", "j"))));
        return rules;
    }

    private Tree pattern() {
        return oneOf(List.of(variable("i"), variable("n"), Tree.WILDCARD, number(0), number(1), number(-1)));
    }
}
