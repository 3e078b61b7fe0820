package org.taucheck.cli.numerical;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file with one claim, and the options that it is run with. */
public final class Program {
    static final Set<String> VARIABLES = Set.of("x", "y", "h");

    private static final String DECLARATIONS = "variable x, y, h\nparam a, b, k\nparam f of x\n";

    final Unknowns unknowns;
    final List<Formula> definitions;
    final List<Formula> sides;

    /** The order of each small variable's O. */
    final Map<String, Integer> orders;

    final Map<String, String> settings;

    Program(
            Unknowns unknowns,
            List<Formula> definitions,
            List<Formula> sides,
            Map<String, Integer> orders,
            Map<String, String> settings) {
        this.unknowns = unknowns;
        this.definitions = definitions;
        this.sides = sides;
        this.orders = new TreeMap<>(orders);
        this.settings = new TreeMap<>(settings);
    }

    /** The claim is in the variables x, y and h, the params a, b and k, and the function f of x. */
    public static Program claiming(String left, String right) {
        return new Program(
                Unknowns.NONE, List.of(), List.of(Formula.parse(left), Formula.parse(right)), Map.of(), Map.of());
    }

    Program withSides(List<Formula> others) {
        return new Program(unknowns, definitions, others, orders, settings);
    }

    /** Returns the claim that the first side is this formula, with no O. */
    public Program equating(String value) {
        return new Program(unknowns, definitions, List.of(sides.get(0), Formula.parse(value)), Map.of(), settings);
    }

    public String firstSide() {
        return sides.get(0).toString();
    }

    /** A formula cannot say which of several solutions it means, so only then can a printed value be compared. */
    public boolean hasOneSolution() {
        return unknowns.isSingle();
    }

    public List<String> options() {
        List<String> options = new ArrayList<>();
        settings.forEach((name, value) -> options.addAll(List.of("--set", name + "=" + value)));
        return options;
    }

    public String declarations() {
        return DECLARATIONS
                + unknowns.declarations()
                + definitions.stream().map(clause -> clause + "\n").collect(Collectors.joining());
    }

    public String equality() {
        return Stream.concat(
                        Stream.of(sides.stream().map(Formula::toString).collect(Collectors.joining(" = "))),
                        orders.entrySet().stream().map(order -> "O(" + order.getKey() + "^" + order.getValue() + ")"))
                .collect(Collectors.joining(" + "));
    }

    @Override
    public String toString() {
        return (settings.isEmpty() ? "" : "# " + String.join(" ", options()) + "\n") + declarations() + "claim c: "
                + equality() + "\n";
    }
}
