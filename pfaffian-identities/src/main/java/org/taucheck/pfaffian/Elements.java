package org.taucheck.pfaffian;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.internal.Tree;
import org.taucheck.lattice.internal.TreePrinter;

/**
 * The elements Pf(x, y) of a family of Pfaffians: their initial values, and an {@link Evolution} for each axis along
 * which they move. Elements that are not given are 0. Immutable, and independent of any ring.
 *
 * <pre>{@code
 * Label d = Label.named("d");
 * LatticeFunction tau = Elements.skew("a")
 *         .with(d, Series.INTEGERS, i -> Expr.generic("alpha", i))
 *         .along(1, Evolution.shift())
 *         .along(2, Evolution.wronski(Expr.generic("lam")))
 *         .tau(d);
 * }</pre>
 */
public final class Elements {
    private static final Expr I = Expr.coordinate(0);
    private static final Expr J = Expr.coordinate(1);

    /** Pf(first(i), second(j)) as a formula in the coordinates (i, j). If ordered, it is read with i at most j. */
    private record Clause(Series first, Series second, Expr formula, boolean ordered) {
        boolean matches(Label x, Label y) {
            return x.series().equals(first)
                    && y.series().equals(second)
                    && (!first.equals(second) || x.index() < y.index());
        }

        Site indices(Label x, Label y) {
            return ordered && x.index() > y.index() ? Site.of(y.index(), x.index()) : Site.of(x.index(), y.index());
        }

        @Override
        public String toString() {
            return "Pf(" + first.describe("i") + ", " + second.describe("j") + ") = "
                    + new TreePrinter(List.of("i", "j")).print(Tree.of(formula)) + (ordered ? " symmetric" : "");
        }
    }

    private record Step(int axis, Evolution evolution) {
        @Override
        public String toString() {
            return "along axis " + axis + ": " + evolution;
        }
    }

    private final List<Clause> clauses;
    private final List<Step> steps;

    private Elements(List<Clause> clauses, List<Step> steps) {
        this.clauses = clauses;
        this.steps = steps;
    }

    /** Returns elements that are all 0, to add to. */
    public static Elements zero() {
        return new Elements(List.of(), List.of());
    }

    /** Returns generic elements on the integers: Pf(i, j) = name(i, j) for i &lt; j. */
    public static Elements skew(String name) {
        return zero().with(Series.INTEGERS, Series.INTEGERS, (i, j) -> Expr.generic(name, i, j));
    }

    /** Sets Pf(first(i), second(j)); within one series, for i &lt; j. A later setting replaces an earlier one. */
    public Elements with(Series first, Series second, BinaryOperator<Expr> element) {
        return with(new Clause(first, second, element.apply(I, J), false));
    }

    /** Sets Pf(first(i), second(j)) and Pf(first(j), second(i)) to the same formula, for i at most j. */
    public Elements withSymmetric(Series first, Series second, BinaryOperator<Expr> element) {
        return with(new Clause(first, second, element.apply(I, J), true));
    }

    /**
     * Sets Pf(border, series(i)).
     *
     * @throws IllegalArgumentException if the border is a member of a series, and not from {@link Label#named}
     */
    public Elements with(Label border, Series series, UnaryOperator<Expr> element) {
        if (!border.equals(Label.named(border.toString()))) {
            throw new IllegalArgumentException(border + " belongs to a series: set the elements of the whole series");
        }
        return with(new Clause(border.series(), series, element.apply(J), false));
    }

    private Elements with(Clause clause) {
        return new Elements(Stream.concat(Stream.of(clause), clauses.stream()).toList(), steps);
    }

    /**
     * Makes the elements take one step for each unit along an axis, counted from 0; with (n, k, l), k is axis 1. A
     * site is reached along the axes in the order of these calls, and its coordinates on them must not be negative.
     *
     * @throws IllegalArgumentException if the axis is negative or already has an evolution
     */
    public Elements along(int axis, Evolution evolution) {
        if (axis < 0 || steps.stream().anyMatch(step -> step.axis() == axis)) {
            throw new IllegalArgumentException(
                    "axis " + axis + " is negative or already evolves; join two steps with Evolution.then");
        }
        return new Elements(
                clauses,
                Stream.concat(steps.stream(), Stream.of(new Step(axis, evolution)))
                        .toList());
    }

    /** Returns the Pfaffian on the labels chosen for each site. Lists that grow at the end share one elimination. */
    public LatticeFunction pfaffian(Function<Site, List<Label>> labels) {
        return new LatticeFunction() {
            @Override
            public <E> LatticeValues<E> over(Draw<E> draw) {
                return site -> table(draw, site).pfaffian(labels.apply(site));
            }
        };
    }

    /** Returns the determinant of the elements Pf(row, column), on the labels chosen for each site. */
    public LatticeFunction determinant(Function<Site, List<Label>> rows, Function<Site, List<Label>> columns) {
        return new LatticeFunction() {
            @Override
            public <E> LatticeValues<E> over(Draw<E> draw) {
                return site -> table(draw, site).determinant(rows.apply(site), columns.apply(site));
            }
        };
    }

    /** Returns Pf(0..n-1) for even n, Pf(border, 0..n-1) for odd n and 0 for negative n, where n is on axis 0. */
    public LatticeFunction tau(Label border) {
        LatticeFunction pfaffian = pfaffian(site -> Label.join(
                site.get(0) % 2 == 0 ? List.of() : List.of(border), Series.INTEGERS.range(0, site.get(0) - 1)));
        return new LatticeFunction() {
            @Override
            public <E> LatticeValues<E> over(Draw<E> draw) {
                LatticeValues<E> values = pfaffian.over(draw);
                return site -> site.get(0) < 0 ? draw.ring().zero() : values.at(site);
            }
        };
    }

    <E> ElementTable<E> table(Draw<E> draw, Site site) {
        Map<Site, ElementTable<E>> tables = draw.shared(this, HashMap::new);
        Site reached = Site.of(new int[site.dimension()]);
        ElementTable<E> table = tables.computeIfAbsent(reached, origin -> initial(draw));
        for (Step step : steps) {
            if (step.axis() >= site.dimension() || site.get(step.axis()) < 0) {
                throw new InputException("the elements evolve forwards from 0 along axis " + step.axis()
                        + ", and so do not reach the site " + site);
            }
            for (int taken = 1; taken <= site.get(step.axis()); taken++) {
                ElementTable<E> old = table;
                Site from = reached;
                reached = from.with(step.axis(), taken);
                table = tables.computeIfAbsent(reached, to -> step.evolution().apply(old, draw, from));
            }
        }
        return table;
    }

    private <E> ElementTable<E> initial(Draw<E> draw) {
        List<LatticeValues<E>> formulae =
                clauses.stream().map(clause -> clause.formula().over(draw)).toList();
        return new ElementTable<>(draw, (x, y) -> {
            for (int i = 0; i < clauses.size(); i++) {
                Clause clause = clauses.get(i);
                if (clause.matches(x, y)) {
                    return formulae.get(i).at(clause.indices(x, y));
                } else if (clause.matches(y, x)) {
                    return draw.ring().negate(formulae.get(i).at(clause.indices(y, x)));
                }
            }
            return draw.ring().zero();
        });
    }

    @Override
    public String toString() {
        return Stream.concat(clauses.stream(), steps.stream())
                .map(Object::toString)
                .collect(Collectors.joining("; "));
    }
}
