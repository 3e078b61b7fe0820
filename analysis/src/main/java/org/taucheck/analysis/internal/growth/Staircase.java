package org.taucheck.analysis.internal.growth;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.Recurrence;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.internal.bridge.Draws;
import org.taucheck.lattice.internal.equations.FieldValue;
import org.taucheck.lattice.internal.equations.LineShape;
import org.taucheck.lattice.internal.formulae.Formula;
import org.taucheck.lattice.internal.formulae.LatticeFunctions;

/**
 * An initial-value problem for an equation. A linear height is chosen for which each line has a single highest value,
 * in which it is linear. Nothing below the height 0 is read. A line gives its unknown wherever its
 * whole stencil is at or above that height, and below there the unknown is generic: so no line is ever broken.
 */
public final class Staircase {
    private static final String INITIAL = "initial ";
    private static final int LARGEST_WEIGHT = 3;
    private static final int MOST_AXES = 5;

    private final Equation equation;
    private final Site weights;

    /** At equal heights, the unknowns follow each other in this order. */
    private final List<String> order;

    private final List<FieldValue> corners = new ArrayList<>();
    /** For each unknown that a line gives, the height from which on it does. */
    private final Map<String, Integer> firstHeights = new LinkedHashMap<>();

    private int span;

    private Staircase(Equation equation, Site weights, List<String> order) {
        this.equation = equation;
        this.weights = weights;
        this.order = order;
    }

    /**
     * Returns the problem with the simplest height.
     *
     * @throws Fault if there is none
     */
    public static Staircase of(Equation equation) {
        List<LineShape> lines = LineShape.of(equation);
        List<String> unknowns = List.copyOf(equation.stencil().offsets().keySet());

        for (Site weights : weights(equation.axes().size())) {
            for (List<String> order : List.of(unknowns, Lists.reverse(unknowns))) {
                Staircase staircase = new Staircase(equation, weights, order);
                if (staircase.solves(lines)) {
                    return staircase;
                }
            }
        }
        throw Fault.of("taucheck: " + equation.name() + " cannot be solved for a corner: each line must be linear"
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
        for (LineShape line : lines) {
            List<FieldValue> values = line.fromTheTop(weights, order);
            if (values.size() < 2
                    || (values.get(0).field().equals(values.get(1).field())
                            && height(values.get(0).offset())
                                    == height(values.get(1).offset()))
                    || !line.isLinearIn(values.get(0))) {
                return false;
            }
            corners.add(values.get(0));
            int extent = height(values.get(0).offset())
                    - height(values.get(values.size() - 1).offset());
            firstHeights.put(values.get(0).field(), extent);
            span = Math.max(span, extent);
        }
        return span > 0 && firstHeights.size() == lines.size();
    }

    private int height(Site site) {
        return LineShape.height(weights, site);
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
        return order.stream().filter(firstHeights::containsKey).toList();
    }

    String label(int term) {
        return measured().stream().map(name -> name + site(term)).collect(Collectors.joining(" and "));
    }

    <E> IntFunction<List<E>> terms(DrawnData<E> draw) {
        Expr[] site = IntStream.range(0, weights.dimension())
                .mapToObj(Expr::coordinate)
                .toArray(Expr[]::new);
        LatticeFunction[] initial = equation.fields().stream()
                .map(field ->
                        order.contains(field.name()) ? Expr.generic(INITIAL + field.name(), site) : coefficient(field))
                .toArray(LatticeFunction[]::new);
        List<LatticeFunction> evolved =
                recurrence().evolve((field, at) -> height(at) < firstHeights.getOrDefault(field.name(), 0), initial);
        List<LatticeValues<E>> unknowns = measured().stream()
                .map(name ->
                        evolved.get(equation.fields().indexOf(new Field(name))).over(Draws.forUsers(draw)))
                .toList();
        return term -> unknowns.stream().map(values -> values.at(site(term))).toList();
    }

    /** A coefficient is one constant, or an array of them if it is read with indices of its own. */
    private LatticeFunction coefficient(Field field) {
        return LatticeFunction.of(at -> Formula.of(Terms.datum(
                "coefficient " + field.name(),
                at.dimension() == weights.dimension() ? List.of() : Terms.numbers(LatticeFunctions.coordinates(at)))));
    }

    private Recurrence recurrence() {
        return Recurrence.solving(
                equation,
                corners.stream().map(corner -> Formula.of(corner.term())).toArray(Expr[]::new));
    }

    /** Describes the problem in a sentence. */
    @Override
    public String toString() {
        Map<Term, Long> multiples = new LinkedHashMap<>();
        IntStream.range(0, weights.dimension())
                .filter(axis -> weights.get(axis) != 0)
                .forEach(axis ->
                        multiples.put(Binder.integer(equation.axes().get(axis)).term(), (long) weights.get(axis)));
        String below = new Affine(multiples, 0) + " < ";
        if (Set.copyOf(firstHeights.values()).size() == 1) {
            return recurrence() + ", from generic data where " + below + span;
        }
        return firstHeights.entrySet().stream()
                .filter(field -> field.getValue() > 0)
                .map(field -> field.getKey() + " where " + below + field.getValue())
                .collect(Collectors.joining(" and ", recurrence() + ", from generic ", ""));
    }
}
