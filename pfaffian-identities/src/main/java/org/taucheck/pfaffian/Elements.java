package org.taucheck.pfaffian;

import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.work.Workers;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Clause;
import org.taucheck.internal.terms.tree.Loops;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.SiteFunction;
import org.taucheck.internal.terms.tree.Sort;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.internal.formulae.Formula;
import org.taucheck.lattice.internal.formulae.LatticeFunctions;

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
 *
 * <p>In a setting, {@link Expr#coordinate} is the site's coordinate. If the elements evolve along that axis, the
 * setting holds all along it: those elements take only the steps that are named after that axis's.
 */
public final class Elements {
    /** Pf(first(i), second(j)). If it is symmetric, the formula is read with i at most j. */
    record Setting(Series first, Series second, Binder i, Binder j, Term formula, boolean symmetric) {
        boolean isReplacedBy(Setting other) {
            return Set.copyOf(List.of(first, second)).equals(Set.copyOf(List.of(other.first, other.second)));
        }

        @Override
        public String toString() {
            return "Pf(" + first.describe("i") + ", " + second.describe("j") + ") = " + formula
                    + (symmetric ? " symmetric" : "");
        }
    }

    record Step(int axis, Evolution evolution) {
        @Override
        public String toString() {
            return "along axis " + axis + ": " + evolution;
        }
    }

    private final List<Setting> settings;
    private final List<Step> steps;
    private @Nullable ElementClauses clauses;

    private Elements(List<Setting> settings, List<Step> steps) {
        this.settings = settings;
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
        return with(first, second, element, false);
    }

    /** Sets Pf(first(i), second(j)) and Pf(first(j), second(i)) to the same formula, for i at most j. */
    public Elements withSymmetric(Series first, Series second, BinaryOperator<Expr> element) {
        return with(first, second, element, true);
    }

    /**
     * Sets Pf(border, series(i)).
     *
     * @throws IllegalArgumentException if the border is a member of a series, and not from {@link Label#named}
     */
    public Elements with(Label border, Series series, UnaryOperator<Expr> element) {
        return with(named(border), series, (i, j) -> element.apply(j), false);
    }

    /**
     * Sets Pf(a, b).
     *
     * @throws IllegalArgumentException unless they are two different labels from {@link Label#named}
     */
    public Elements with(Label a, Label b, Expr element) {
        if (named(a).equals(named(b))) {
            throw new IllegalArgumentException("Pf(" + a + ", " + b + ") is always 0");
        }
        return with(a.series(), b.series(), (i, j) -> element, false);
    }

    private static Series named(Label label) {
        if (label.series().isIndexed()) {
            throw new IllegalArgumentException(label + " belongs to a series: set the elements of the whole series");
        }
        return label.series();
    }

    private Elements with(Series first, Series second, BinaryOperator<Expr> element, boolean symmetric) {
        Binder i = Binder.integer("i");
        Binder j = Binder.integer("j");
        Setting setting = new Setting(
                first,
                second,
                i,
                j,
                Formula.termOf(element.apply(Formula.of(i.term()), Formula.of(j.term()))),
                symmetric);
        return new Elements(
                Stream.concat(Stream.of(setting), settings.stream().filter(old -> !old.isReplacedBy(setting)))
                        .toList(),
                steps);
    }

    /**
     * Makes the elements take one step for each unit along an axis, counted from 0; with (n, k, l), k is axis 1. A site
     * is reached along the axes in the order of these calls, and its coordinates on them must not be negative.
     *
     * @throws IllegalArgumentException if the axis is negative or already has an evolution
     */
    public Elements along(int axis, Evolution evolution) {
        if (axis < 0 || steps.stream().anyMatch(step -> step.axis() == axis)) {
            throw new IllegalArgumentException(
                    "axis " + axis + " is negative or already evolves; join two steps with Evolution.then");
        }
        return new Elements(
                settings,
                Stream.concat(steps.stream(), Stream.of(new Step(axis, evolution)))
                        .toList());
    }

    private synchronized ElementClauses clauses() {
        if (clauses == null) {
            clauses = Workers.deep(() -> ElementClauses.of(settings, steps));
        }
        return clauses;
    }

    /** Returns the Pfaffian on some labels at the site, as in {@code pf(d, Series.INTEGERS.range(0, n.times(2)))}. */
    public Expr pf(Labels... labels) {
        return pf(List.of(labels));
    }

    /** As {@link #pf(Labels...)}. */
    public Expr pf(List<? extends Labels> labels) {
        return Formula.of(clauses().pfaffian(Labels.terms(labels)));
    }

    /** Returns the determinant of the elements Pf(row, column) at the site. */
    public Expr det(Labels rows, Labels columns) {
        return Formula.of(determinant(asList(rows.term()), asList(columns.term())));
    }

    private static Term asList(Term labels) {
        return labels.sort() == Sort.LIST ? labels : Terms.list(List.of(labels));
    }

    private Term determinant(Term rows, Term columns) {
        List<Binder> labels = List.of(new Binder("x", Sort.ANY, null), new Binder("y", Sort.ANY, null));
        return new Term.Comprehension(
                Origin.NONE,
                Term.Comprehension.Form.DETERMINANT,
                clauses().pfaffian(Terms.uses(labels)),
                new Loops(labels, List.of(rows, columns), null));
    }

    /** Returns the Pfaffian on the labels chosen for each site. Lists that grow at the end share one elimination. */
    public LatticeFunction pfaffian(Function<Site, List<Label>> labels) {
        SiteFunction chosen = chosen(site -> {
            List<Label> on = labels.apply(site);
            if (on.size() % 2 == 1) {
                throw new InputException("a Pfaffian needs an even number of labels, but has " + on + " at " + site);
            }
            return on;
        });
        return described("Pfaffians", site -> clauses().pfaffian(List.of(chosen.at(site))));
    }

    /** Returns the determinant of the elements Pf(row, column), on the labels chosen for each site. */
    public LatticeFunction determinant(Function<Site, List<Label>> rows, Function<Site, List<Label>> columns) {
        SiteFunction chosenRows = chosen(rows);
        SiteFunction chosenColumns = chosen(columns);
        return described("determinants", site -> determinant(chosenRows.at(site), chosenColumns.at(site)));
    }

    private static SiteFunction chosen(Function<Site, List<Label>> choice) {
        return LatticeFunctions.labels(site -> {
            List<Label> labels = choice.apply(site);
            if (!labels.stream().allMatch(Label::isFixed)) {
                throw new InputException("labels that are chosen for a site need integers for their indices, unlike "
                        + labels + "; for formulae use Elements.pf");
            }
            return Labels.terms(labels);
        });
    }

    /** Returns Pf(0..n-1) for even n, Pf(border, 0..n-1) for odd n and 0 for negative n, where n is on axis 0. */
    public LatticeFunction tau(Label border) {
        Term n = Binder.coordinate(0).term();
        Term core = Operator.RANGE.of(Terms.ZERO, Terms.shifted(n, -1));
        Term odd = clauses().pfaffian(List.of(border.term(), core));
        List<Term> site = Terms.uses(List.copyOf(Terms.freeVariables(Terms.list(List.of(n, odd)))));
        Symbol tau = Symbol.of(Symbol.Kind.FUNCTION, "tau", site.size()).build();
        tau.define(List.of(
                new Clause(tau.call(site), Operator.LESS.of(n, Terms.ZERO), Terms.ZERO, null),
                new Clause(tau.call(site), Operator.EVEN.of(n), clauses().pfaffian(List.of(core)), null),
                new Clause(tau.call(site), null, odd, null)));
        return described("tau with the border " + border, at -> tau.call(site));
    }

    /** The function gives a term in the coordinates, which it is handed. */
    private LatticeFunction described(String what, SiteFunction inCoordinates) {
        return LatticeFunctions.of(
                site -> LatticeFunctions.asTerms(
                                Formula.of(inCoordinates.at(Terms.uses(Binder.coordinates(site.size())))), what)
                        .at(site),
                what + " of [" + this + "]");
    }

    @Override
    public String toString() {
        return Stream.concat(settings.stream(), steps.stream())
                .map(Object::toString)
                .collect(Collectors.joining("; "));
    }
}
