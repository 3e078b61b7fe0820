package org.taucheck.analysis.internal.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taucheck.analysis.internal.text.Affine;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.Recurrence;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.internal.LineShape;
import org.taucheck.lattice.internal.Tree;

/**
 * An initial-value problem for an equation. A linear height is chosen for which each line has a single highest value,
 * in which it is linear. Generic data is given below some height, and everything above follows.
 */
public final class Staircase {
    private static final String INITIAL = "initial ";
    private static final int LARGEST_WEIGHT = 3;
    private static final int MOST_AXES = 5;

    private final Equation equation;
    private final Site weights;

    /** At equal heights, the unknowns follow each other in this order. */
    private final List<String> order;

    private final List<Tree.Value> corners = new ArrayList<>();
    private int span;

    private Staircase(Equation equation, Site weights, List<String> order) {
        this.equation = equation;
        this.weights = weights;
        this.order = order;
    }

    /**
     * Returns the problem with the simplest height.
     *
     * @throws InputException if there is none
     */
    public static Staircase of(Equation equation) {
        List<LineShape> lines =
                equation.relations().stream().map(LineShape::new).toList();
        List<String> unknowns = List.copyOf(equation.stencil().offsets().keySet());
        List<String> reversed = new ArrayList<>(unknowns);
        Collections.reverse(reversed);
        for (Site weights : weights(equation.axes().size())) {
            for (List<String> order : List.of(unknowns, reversed)) {
                Staircase staircase = new Staircase(equation, weights, order);
                if (staircase.solves(lines)) {
                    return staircase;
                }
            }
        }
        throw new InputException(
                "taucheck: " + equation.name() + " cannot be solved for a corner: each line must be linear"
                        + " in an outermost value of its own unknown.\n'taucheck show " + equation.name()
                        + "' lists the values in"
                        + " which it is linear. You can also write the recursion in a file, and measure an expression there.");
    }

    private static List<Site> weights(int axes) {
        int[] least = new int[axes];
        int[] most = new int[axes];
        Arrays.fill(least, 0, Math.min(axes, MOST_AXES), -LARGEST_WEIGHT);
        Arrays.fill(most, 0, Math.min(axes, MOST_AXES), LARGEST_WEIGHT);
        return Region.box(Site.of(least), Site.of(most)).sites().stream()
                .sorted(Comparator.<Site>comparingInt(w -> IntStream.range(0, axes)
                                .map(a -> Math.abs(w.get(a)))
                                .sum())
                        .thenComparing(Comparator.reverseOrder()))
                .skip(1)
                .toList();
    }

    private boolean solves(List<LineShape> lines) {
        Comparator<Tree.Value> higher = Comparator.<Tree.Value>comparingInt(value -> height(value.offset()))
                .thenComparingInt(value -> order.indexOf(value.field()));
        for (LineShape line : lines) {
            List<Tree.Value> values =
                    line.values().stream().sorted(higher.reversed()).toList();
            if (values.size() < 2
                    || higher.compare(values.get(0), values.get(1)) == 0
                    || !line.isLinearIn(values.get(0))) {
                return false;
            }
            corners.add(values.get(0));
            span = Math.max(
                    span,
                    height(values.get(0).offset())
                            - height(values.get(values.size() - 1).offset()));
        }
        return span > 0 && corners.stream().map(Tree.Value::field).distinct().count() == lines.size();
    }

    private int height(Site site) {
        return IntStream.range(0, site.dimension())
                .map(axis -> weights.get(axis) * site.get(axis))
                .sum();
    }

    static boolean isInitialDatum(String name) {
        return name.startsWith(INITIAL);
    }

    /** Returns the site of a term: the terms run up the axis that climbs most gently, from the last initial value. */
    private Site site(int term) {
        int axis = IntStream.range(0, weights.dimension())
                .filter(a -> weights.get(a) != 0)
                .boxed()
                .min(Comparator.comparingInt(a -> Math.abs(weights.get(a))))
                .orElseThrow();
        int weight = weights.get(axis);
        return Site.of(new int[weights.dimension()])
                .with(axis, Integer.signum(weight) * ((span - 1) / Math.abs(weight) + term));
    }

    /** Returns the unknowns that the lines give. */
    private List<String> measured() {
        return order.stream()
                .filter(name ->
                        corners.stream().anyMatch(corner -> corner.field().equals(name)))
                .toList();
    }

    String label(int term) {
        return measured().stream().map(name -> name + site(term)).collect(Collectors.joining(" and "));
    }

    <E> IntFunction<List<E>> terms(Draw<E> draw) {
        Expr[] site = IntStream.range(0, weights.dimension())
                .mapToObj(Expr::coordinate)
                .toArray(Expr[]::new);
        LatticeFunction[] initial = equation.fields().stream()
                .map(field -> order.contains(field.name())
                        ? Expr.generic(INITIAL + field.name(), site)
                        : Expr.generic(field.name()))
                .toArray(LatticeFunction[]::new);
        List<LatticeFunction> evolved = recurrence().evolve(at -> height(at) < span, initial);
        List<LatticeValues<E>> unknowns = measured().stream()
                .map(name ->
                        evolved.get(equation.fields().indexOf(new Field(name))).over(draw))
                .toList();
        return term -> unknowns.stream().map(values -> values.at(site(term))).toList();
    }

    private Recurrence recurrence() {
        return Recurrence.solving(equation, corners.toArray(new Expr[0]));
    }

    /** Describes the problem in a sentence. */
    @Override
    public String toString() {
        Map<String, Long> multiples = new LinkedHashMap<>();
        IntStream.range(0, weights.dimension())
                .filter(axis -> weights.get(axis) != 0)
                .forEach(axis -> multiples.put(equation.axes().get(axis), (long) weights.get(axis)));
        return recurrence() + ", from generic data where " + new Affine(multiples, 0) + " < " + span;
    }
}
