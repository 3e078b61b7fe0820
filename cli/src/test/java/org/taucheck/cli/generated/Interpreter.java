package org.taucheck.cli.generated;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.cli.generated.Tree.Rule;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.PrimeField;
import org.taucheck.lattice.Site;
import org.taucheck.verification.Counterexample;

/** The oracle: it does what docs/notation.md says in the most obvious way, on Taylor series modulo a prime. */
public final class Interpreter {
    private final Sample sample;
    private final Map<String, BigFraction> fixed;
    private final boolean otherArraysVanish;
    private final Map<List<Object>, Taylor> calls = new HashMap<>();

    private Interpreter(Sample sample, Map<String, BigFraction> fixed, boolean otherArraysVanish) {
        this.sample = sample;
        this.fixed = fixed;
        this.otherArraysVanish = otherArraysVanish;
    }

    /** Reads a program on the data of {@link #draw}, except for some params. */
    public static Interpreter of(Sample sample, Map<String, BigFraction> settings) {
        return new Interpreter(sample, settings, false);
    }

    /** Reads a program on the data of a counterexample. */
    public static Interpreter on(Sample sample, Counterexample example) {
        Map<String, BigFraction> data = new HashMap<>();
        example.values().forEach((datum, value) -> data.put(datum, fraction(value)));
        return new Interpreter(sample, data, true);
    }

    /** Returns the same data for the product to evaluate on. */
    public static Draw<Long> draw() {
        return Draw.of(
                PrimeField.modulo(Taylor.PRIME),
                (name, indices) ->
                        hashed(key(name, Arrays.stream(indices).boxed().toList())));
    }

    /** Returns the residue of a number that is written as {@code -8/3}. */
    public static long residue(String number) {
        return draw().ring().of(fraction(number));
    }

    private static BigFraction fraction(String number) {
        String[] parts = (number + "/1").split("/", -1);
        return new BigFraction(new BigInteger(parts[0]), new BigInteger(parts[1]));
    }

    private static String key(String name, List<Long> indices) {
        return indices.isEmpty()
                ? name
                : name + indices.toString().replace('[', '(').replace(']', ')');
    }

    private static long hashed(String key) {
        return new SplittableRandom(key.hashCode()).nextLong(1, Taylor.PRIME);
    }

    /** Returns the value of a formula in n and k at each site of {@link Sample#REGION}. */
    public List<Long> values(Tree formula) {
        return Sample.REGION.sites().stream().map(site -> value(formula, site)).toList();
    }

    public long value(Tree formula, Site site) {
        Map<String, Long> variables = Map.of("n", (long) site.get(0), "k", (long) site.get(1));
        return scalar(formula, new Indices(sample.definitions, variables), 1).value();
    }

    private Taylor scalar(Tree tree, Indices at, int length) {
        IntFunction<Taylor> part = index -> scalar(tree.part(index), at, length);
        IntFunction<Taylor> rate =
                index -> scalar(tree.part(index), at, length + 1).derivative();
        return switch (tree.kind()) {
            case PLUS -> part.apply(0).plus(part.apply(1));
            case MINUS -> part.apply(0).plus(part.apply(1).negated());
            case TIMES -> part.apply(0).times(part.apply(1));
            case NEGATE -> part.apply(0).negated();
            case DIVIDE -> part.apply(0).times(part.apply(1).inverse());
            case POWER -> part.apply(0).pow(at.integer(tree.part(1)));
            case DIFF -> rate.apply(0);
            case HIROTA ->
                rate.apply(0)
                        .times(part.apply(1))
                        .plus(part.apply(0).times(rate.apply(1)).negated());
            case DATUM -> datum(tree.name(), at.arguments(tree), at, length);
            case CALL ->
                body(
                        at.first(sample.definitions, tree.name(), at.arguments(tree))
                                .orElseThrow(),
                        length);
            case SUM ->
                at.turns(tree)
                        .map(turn -> scalar(tree.part(3), turn, length))
                        .reduce(Taylor.constant(0, length), Taylor::plus);
            case PRODUCT ->
                at.turns(tree)
                        .map(turn -> scalar(tree.part(3), turn, length))
                        .reduce(Taylor.constant(1, length), Taylor::times);
            case DETERMINANT ->
                determinant(at.list(tree.part(1)), at.list(tree.part(3)), entries(tree, at, length), length);
            case PFAFFIAN -> pfaffian(at.list(tree.part(1)), entries(tree, at, length), length);
            case FAMILY ->
                pfaffian(at.list(tree.part(1)), (x, y) -> element(at.integer(tree.part(0)), x, y, at, length), length);
            default -> Taylor.constant(at.integer(tree), length);
        };
    }

    private Taylor body(Indices.Match match, int length) {
        List<Object> key = List.of(match.rule(), match.scope().variables(), length);
        Taylor value = calls.get(key);
        if (value == null) {
            value = scalar(match.rule().body(), match.scope(), length);
            calls.put(key, value);
        }
        return value;
    }

    private Taylor datum(String name, List<Long> indices, Indices at, int length) {
        if (indices.size() == 2 && indices.get(0) > indices.get(1)) {
            Taylor mirrored = datum(name, List.of(indices.get(1), indices.get(0)), at, length);
            return name.equals("a") ? mirrored.negated() : mirrored;
        } else if (name.equals("a") && indices.get(0).equals(indices.get(1))) {
            return Taylor.constant(0, length);
        }
        String key = key(name, indices);
        long start = fixed.containsKey(key)
                ? draw().ring().of(fixed.get(key))
                : otherArraysVanish && !indices.isEmpty() ? 0 : hashed(key);
        return at.first(sample.flows, name, indices)
                .filter(flow -> length > 1)
                .map(flow -> body(flow, length - 1).integralFrom(start))
                .orElse(Taylor.constant(start, length));
    }

    private Taylor element(long site, long x, long y, Indices at, int length) {
        for (Rule rule : x == y ? List.<Rule>of() : sample.elements) {
            Optional<Taylor> value = at.match(rule, List.of(site, x, y))
                    .map(match -> body(match, length))
                    .or(() -> at.match(rule, List.of(site, y, x))
                            .map(match -> body(match, length).negated()));
            if (value.isPresent()) {
                return value.get();
            }
        }
        return Taylor.constant(0, length);
    }

    private BiFunction<Long, Long, Taylor> entries(Tree minor, Indices at, int length) {
        return (row, column) ->
                scalar(minor.part(4), at.with(minor.part(0), row).with(minor.part(2), column), length);
    }

    private static Taylor determinant(
            List<Long> rows, List<Long> columns, BiFunction<Long, Long, Taylor> entry, int length) {
        return expansion(rows, columns, entry, rest -> determinant(without(rows, 0), rest, entry, length), length);
    }

    private static Taylor pfaffian(List<Long> labels, BiFunction<Long, Long, Taylor> entry, int length) {
        return expansion(labels, without(labels, 0), entry, rest -> pfaffian(rest, entry, length), length);
    }

    /** Expands along the first row, given the minor on the columns that are left. */
    private static Taylor expansion(
            List<Long> rows,
            List<Long> columns,
            BiFunction<Long, Long, Taylor> entry,
            Function<List<Long>, Taylor> minor,
            int length) {
        Taylor sum = Taylor.constant(rows.isEmpty() ? 1 : 0, length);
        for (int j = 0; j < columns.size(); j++) {
            Taylor term = entry.apply(rows.get(0), columns.get(j)).times(minor.apply(without(columns, j)));
            sum = sum.plus(j % 2 == 0 ? term : term.negated());
        }
        return sum;
    }

    private static List<Long> without(List<Long> items, int position) {
        return IntStream.range(0, items.size())
                .filter(i -> i != position)
                .mapToObj(items::get)
                .toList();
    }
}
