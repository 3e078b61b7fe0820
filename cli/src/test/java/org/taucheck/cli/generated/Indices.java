package org.taucheck.cli.generated;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.taucheck.cli.generated.Tree.Rule;

/** The oracle for all that is exact: integers, lists, conditions and the choice of a clause. */
record Indices(List<Rule> definitions, Map<String, Long> variables) {
    /** Stands for the label d in a list of integers. */
    private static final long LABEL = Long.MIN_VALUE;

    /** The body of the clause that matched, and its variables. */
    record Match(Rule rule, Indices scope) {}

    Indices with(Tree variable, long value) {
        Map<String, Long> more = new HashMap<>(variables);
        more.put(variable.name(), value);
        return new Indices(definitions, more);
    }

    long integer(Tree tree) {
        return switch (tree.kind()) {
            case NUMBER -> Long.parseLong(tree.name());
            case VARIABLE -> variables.get(tree.name());
            case LABEL -> LABEL;
            case PLUS -> integer(tree.part(0)) + integer(tree.part(1));
            case MINUS -> integer(tree.part(0)) - integer(tree.part(1));
            case TIMES -> integer(tree.part(0)) * integer(tree.part(1));
            case NEGATE -> -integer(tree.part(0));
            case LENGTH -> list(tree.part(0)).size();
            case BUILT_IN ->
                builtIn(
                        tree.name(),
                        integer(tree.part(0)),
                        integer(tree.part(tree.parts().size() - 1)));
            case CALL -> {
                Match match = first(definitions, tree.name(), arguments(tree)).orElseThrow();
                yield match.scope.integer(match.rule.body());
            }
            default -> throw new IllegalArgumentException("not an integer: " + tree);
        };
    }

    private static long builtIn(String name, long a, long b) {
        return switch (name) {
            case "abs" -> Math.abs(a);
            case "min" -> Math.min(a, b);
            case "max" -> Math.max(a, b);
            case "mod" -> Math.floorMod(a, b);
            case "div" -> Math.floorDiv(a, b);
            case "delta" -> a == b ? 1 : 0;
            case "binomial" -> b == 0 ? 1 : a * builtIn(name, a - 1, b - 1) / b;
            default -> throw new IllegalArgumentException(name);
        };
    }

    List<Long> arguments(Tree call) {
        return call.parts().stream().map(this::integer).toList();
    }

    /** An integer counts as a list of one, which is how brackets splice. */
    List<Long> list(Tree tree) {
        return switch (tree.kind()) {
            case RANGE ->
                LongStream.rangeClosed(integer(tree.part(0)), integer(tree.part(1)))
                        .boxed()
                        .toList();
            case FALLING_RANGE ->
                Stream.iterate(integer(tree.part(0)), i -> i >= integer(tree.part(1)), i -> i - 2)
                        .toList();
            case LIST ->
                tree.parts().stream().flatMap(part -> list(part).stream()).toList();
            case LIST_OF -> turns(tree).map(turn -> turn.integer(tree.part(3))).toList();
            case SORT -> list(tree.part(0)).stream().sorted().toList();
            default -> List.of(integer(tree));
        };
    }

    Stream<Indices> turns(Tree loop) {
        return list(loop.part(1)).stream()
                .map(item -> with(loop.part(0), item))
                .filter(turn -> turn.holds(loop.part(2)));
    }

    private boolean holds(Tree tree) {
        return switch (tree.kind()) {
            case ALWAYS -> true;
            case EVEN -> integer(tree.part(0)) % 2 == 0;
            case IN -> list(tree.part(1)).contains(integer(tree.part(0)));
            case AND -> holds(tree.part(0)) && holds(tree.part(1));
            case OR -> holds(tree.part(0)) || holds(tree.part(1));
            case NOT -> !holds(tree.part(0));
            case COMPARE -> {
                long difference = integer(tree.part(0)) - integer(tree.part(1));
                yield tree.name().equals("!=")
                        ? difference != 0
                        : tree.name().contains(difference < 0 ? "<" : difference > 0 ? ">" : "=");
            }
            default -> throw new IllegalArgumentException("not a condition: " + tree);
        };
    }

    Optional<Match> first(List<Rule> rules, String name, List<Long> arguments) {
        return rules.stream()
                .filter(rule -> rule.name().equals(name))
                .flatMap(rule -> match(rule, arguments).stream())
                .findFirst();
    }

    Optional<Match> match(Rule rule, List<Long> arguments) {
        Indices scope = new Indices(definitions, Map.of());
        for (int i = 0; i < arguments.size(); i++) {
            Tree pattern = rule.patterns().get(i);
            long argument = arguments.get(i);
            if (pattern.equals(Tree.WILDCARD)) {
                continue;
            }
            boolean binds = pattern.kind() == Tree.Kind.VARIABLE && !scope.variables.containsKey(pattern.name());
            if (binds ? argument == LABEL : argument != scope.integer(pattern)) {
                return Optional.empty();
            }
            scope = binds ? scope.with(pattern, argument) : scope;
        }
        return scope.holds(rule.guard()) ? Optional.of(new Match(rule, scope)) : Optional.empty();
    }
}
