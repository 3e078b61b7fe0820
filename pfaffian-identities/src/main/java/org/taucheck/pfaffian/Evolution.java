package org.taucheck.pfaffian;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Ring;
import org.taucheck.lattice.Site;

/**
 * One step of the elements Pf(x, y) along an axis, in any ring. Give it to {@link Elements#along}. A weight may be
 * generic, and may depend on the coordinates of the site that the step starts from. Immutable.
 */
public final class Evolution {
    private interface Rule {
        <E> BiFunction<Label, Label, E> after(ElementTable<E> old, Draw<E> draw, Site site);
    }

    private final String description;
    private final Rule rule;

    private Evolution(String description, Rule rule) {
        this.description = description;
        this.rule = rule;
    }

    /** Moves each label of these series, or of the integers if none is named, on by one: Pf(i+1, j+1). */
    public static Evolution shift(Series... moving) {
        List<Series> series = orIntegers(moving);
        UnaryOperator<Label> move = label -> series.contains(label.series()) ? label.next() : label;
        return relabelling("shift" + on(series), move);
    }

    /** Gives {@code copy} the elements that {@code original} has. */
    public static Evolution copy(Label original, Label copy) {
        return relabelling("copy " + original + " to " + copy, label -> label.equals(copy) ? original : label);
    }

    private static Evolution relabelling(String description, UnaryOperator<Label> move) {
        return new Evolution(description, new Rule() {
            @Override
            public <E> BiFunction<Label, Label, E> after(ElementTable<E> old, Draw<E> draw, Site site) {
                return (x, y) -> old.at(move.apply(x), move.apply(y));
            }
        });
    }

    /**
     * The Wronski-type step. Each label i of these series, or of the integers if none is named, becomes lam*(i) +
     * (i+1), which gives lam^2*Pf(i, j) + lam*Pf(i+1, j) + lam*Pf(i, j+1) + Pf(i+1, j+1).
     */
    public static Evolution wronski(Expr lam, Series... moving) {
        List<Series> series = orIntegers(moving);
        return new Evolution("wronski(" + lam + ")" + on(series), new Rule() {
            @Override
            public <E> BiFunction<Label, Label, E> after(ElementTable<E> old, Draw<E> draw, Site site) {
                Ring<E> ring = draw.ring();
                E weight = lam.over(draw).at(site);
                BiFunction<Label, Function<Label, E>, E> step = (label, element) -> series.contains(label.series())
                        ? ring.add(ring.multiply(weight, element.apply(label)), element.apply(label.next()))
                        : element.apply(label);
                return (x, y) -> step.apply(x, i -> step.apply(y, j -> old.at(i, j)));
            }
        });
    }

    /** The Gram-type step Pf(x, y) + lam*Pf(a, b, x, y). Its addition formulae need Pf(a, b) = 0. */
    public static Evolution gram(Expr lam, Label a, Label b) {
        return new Evolution("gram(" + lam + ", " + a + ", " + b + ")", new Rule() {
            @Override
            public <E> BiFunction<Label, Label, E> after(ElementTable<E> old, Draw<E> draw, Site site) {
                Ring<E> ring = draw.ring();
                E weight = lam.over(draw).at(site);
                return (x, y) -> {
                    E crossed = ring.subtract(
                            ring.multiply(old.at(a, y), old.at(b, x)), ring.multiply(old.at(a, x), old.at(b, y)));
                    E bordered = ring.add(ring.multiply(old.at(a, b), old.at(x, y)), crossed);
                    return ring.add(old.at(x, y), ring.multiply(weight, bordered));
                };
            }
        });
    }

    /** Returns this step followed by another, as one step. */
    public Evolution then(Evolution next) {
        return new Evolution(description + " then " + next, new Rule() {
            @Override
            public <E> BiFunction<Label, Label, E> after(ElementTable<E> old, Draw<E> draw, Site site) {
                return next.rule.after(apply(old, draw, site), draw, site);
            }
        });
    }

    /** Returns this step, but with the elements of one label left as they were. */
    public Evolution keeping(Label kept) {
        return new Evolution("(" + description + ") keeping " + kept, new Rule() {
            @Override
            public <E> BiFunction<Label, Label, E> after(ElementTable<E> old, Draw<E> draw, Site site) {
                BiFunction<Label, Label, E> moved = rule.after(old, draw, site);
                return (x, y) -> x.equals(kept) || y.equals(kept) ? old.at(x, y) : moved.apply(x, y);
            }
        });
    }

    <E> ElementTable<E> apply(ElementTable<E> old, Draw<E> draw, Site site) {
        return new ElementTable<>(draw, rule.after(old, draw, site));
    }

    private static List<Series> orIntegers(Series... moving) {
        return moving.length == 0 ? List.of(Series.INTEGERS) : List.of(moving);
    }

    private static String on(List<Series> series) {
        return series.equals(List.of(Series.INTEGERS)) ? "" : " on " + series;
    }

    @Override
    public String toString() {
        return description;
    }
}
