package org.taucheck.cli.generated;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.pfaffian.Elements;
import org.taucheck.pfaffian.Label;

/** Says a plain program through the Java API. Each definition is a lambda that picks its clause for the site. */
public final class JavaFormulae {
    private static final Elements SKEW = Elements.skew("a");

    private final Sample sample;
    private final Map<String, LatticeFunction> functions = new HashMap<>();

    public JavaFormulae(Sample sample) {
        this.sample = sample;
    }

    /** Returns a formula in n and k. */
    public Expr of(Tree formula) {
        return expr(formula, Map.of("n", Expr.coordinate(0), "k", Expr.coordinate(1)));
    }

    /** Returns one of the program's functions of two integers. */
    public LatticeFunction function(String name) {
        return functions.computeIfAbsent(
                name,
                absent -> LatticeFunction.of(site -> body(name, List.of((long) site.get(0), (long) site.get(1)))));
    }

    private synchronized Expr body(String name, List<Long> arguments) {
        Tree.Rule rule = new Indices(sample.definitions, Map.of())
                .first(sample.definitions, name, arguments)
                .orElseThrow()
                .rule();
        Map<String, Expr> variables = new HashMap<>();
        for (int axis = 0; axis < arguments.size(); axis++) {
            variables.put(rule.patterns().get(axis).name(), Expr.coordinate(axis));
        }
        return expr(rule.body(), variables);
    }

    private Expr expr(Tree tree, Map<String, Expr> variables) {
        IntFunction<Expr> part = index -> expr(tree.part(index), variables);
        Supplier<Expr[]> parts =
                () -> IntStream.range(0, tree.parts().size()).mapToObj(part).toArray(Expr[]::new);
        BiFunction<Integer, Integer, Expr> end =
                (range, which) -> expr(tree.part(range).part(which), variables);
        UnaryOperator<Expr> body = i -> expr(tree.part(3), with(variables, tree.part(0), i));
        Supplier<Expr> order = () -> end.apply(1, 1).minus(end.apply(1, 0)).plus(1);
        BinaryOperator<Expr> entry = (i, j) -> expr(
                tree.part(4),
                with(with(variables, tree.part(0), i.plus(end.apply(1, 0))), tree.part(2), j.plus(end.apply(3, 0))));
        return switch (tree.kind()) {
            case NUMBER -> Expr.of(Long.parseLong(tree.name()));
            case VARIABLE -> variables.get(tree.name());
            case PLUS -> part.apply(0).plus(part.apply(1));
            case MINUS -> part.apply(0).minus(part.apply(1));
            case TIMES -> part.apply(0).times(part.apply(1));
            case NEGATE -> part.apply(0).negated();
            case DIVIDE -> part.apply(0).dividedBy(part.apply(1));
            case POWER -> part.apply(0).pow(part.apply(1));
            case BUILT_IN -> Expr.function(tree.name(), parts.get());
            case DATUM -> datum(tree.name(), parts.get());
            case CALL ->
                tree.parts().isEmpty()
                        ? body(tree.name(), List.of())
                        : function(tree.name()).at(parts.get());
            case SUM -> Expr.sum(end.apply(1, 0), end.apply(1, 1), body);
            case PRODUCT -> Expr.product(end.apply(1, 0), end.apply(1, 1), body);
            case DETERMINANT -> Expr.det(order.get(), entry);
            case PFAFFIAN -> Expr.pfaffian(order.get(), entry);
            default -> throw new IllegalArgumentException("Java has no word for " + tree);
        };
    }

    private static Expr datum(String name, Expr[] indices) {
        return switch (name) {
            case "a" -> SKEW.pf(Label.of(indices[0]), Label.of(indices[1]));
            case "s" -> Expr.generic(name, Expr.function("min", indices), Expr.function("max", indices));
            default -> Expr.generic(name, indices);
        };
    }

    private static Map<String, Expr> with(Map<String, Expr> variables, Tree variable, Expr value) {
        Map<String, Expr> more = new HashMap<>(variables);
        more.put(variable.name(), value);
        return more;
    }
}
