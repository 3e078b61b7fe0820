package org.taucheck.pfaffian;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.taucheck.lattice.Expr;

/**
 * One step of the elements Pf(x, y) along an axis. Give it to {@link Elements#along}. A weight may be generic, and may
 * depend on the coordinates of the site that the step starts from. Immutable.
 */
public final class Evolution {
    /** The Pfaffians before a step. */
    @FunctionalInterface
    public interface Before {
        /** Returns the Pfaffian on some labels; on two, that is an element. */
        Expr of(Labels... labels);
    }

    /** Says what an element becomes. */
    @FunctionalInterface
    public interface Rule {
        /** Returns the new Pf(x, y), which must change its sign when x and y are exchanged. */
        Expr element(Before pf, Label x, Label y);
    }

    /** Takes a step that may go through other elements on its way, each made by the given function. */
    interface Stages {
        BiFunction<Label, Label, Expr> after(Before pf, Function<BiFunction<Label, Label, Expr>, Before> intermediate);
    }

    private final String description;
    final Stages stages;

    /** The labels that it treats apart from the rest of their series. */
    final List<Label> singledOut;

    private Evolution(String description, List<Label> singledOut, Stages stages) {
        for (Label label : singledOut) {
            if (!label.isFixed()) {
                throw new IllegalArgumentException(
                        "a step can single out only a label with a fixed index, and not " + label);
            }
        }
        this.description = description;
        this.singledOut = singledOut;
        this.stages = stages;
    }

    /**
     * Returns a step of your own. The rule is asked about each pair of kinds of label, and not about each pair of
     * labels: a member of a series comes with an open {@link Label#index}. It may branch on {@link Label#isIn} and on
     * labels without an index. It moves the integers and the labels that the {@link Elements} set; others stay 0.
     *
     * <pre>{@code
     * Evolution gram = Evolution.of("gram", (pf, x, y) -> pf.of(x, y).plus(lam.times(pf.of(a, b, x, y))));
     * }</pre>
     */
    public static Evolution of(String name, Rule rule) {
        return byRule(name, (pf, x, y) -> {
            if (!x.series().equals(y.series())) {
                SkewRules.check(name, rule, x, y);
            }
            return rule.element(pf, x, y);
        });
    }

    private static Evolution byRule(String name, Rule rule) {
        return new Evolution(name, List.of(), (pf, intermediate) -> (x, y) -> rule.element(pf, x, y));
    }

    /** Moves each label of these series, or of the integers if none is named, on by one: Pf(i+1, j+1). */
    public static Evolution shift(Series... moving) {
        List<Series> series = orIntegers(moving);
        UnaryOperator<Label> move = label -> series.contains(label.series()) ? label.next() : label;
        return byRule("shift" + on(series), (pf, x, y) -> pf.of(move.apply(x), move.apply(y)));
    }

    /** Gives {@code copy} the elements that {@code original} has. */
    public static Evolution copy(Label original, Label copy) {
        UnaryOperator<Label> move = label -> label.isSame(copy) ? original : label;
        return new Evolution(
                "copy " + original + " to " + copy,
                List.of(copy),
                (pf, intermediate) -> (x, y) -> pf.of(move.apply(x), move.apply(y)));
    }

    /**
     * The Wronski-type step. Each label i of these series, or of the integers if none is named, becomes
     * lam*(i) + (i+1), which gives lam^2*Pf(i, j) + lam*Pf(i+1, j) + lam*Pf(i, j+1) + Pf(i+1, j+1).
     */
    public static Evolution wronski(Expr lam, Series... moving) {
        List<Series> series = orIntegers(moving);
        BiFunction<Label, Function<Label, Expr>, Expr> step = (label, element) -> series.contains(label.series())
                ? lam.times(element.apply(label)).plus(element.apply(label.next()))
                : element.apply(label);
        return byRule(
                "wronski(" + lam + ")" + on(series), (pf, x, y) -> step.apply(x, i -> step.apply(y, j -> pf.of(i, j))));
    }

    /** The Gram-type step Pf(x, y) + lam*Pf(a, b, x, y). Its addition formulae need Pf(a, b) = 0. */
    public static Evolution gram(Expr lam, Label a, Label b) {
        return byRule(
                "gram(" + lam + ", " + a + ", " + b + ")",
                (pf, x, y) -> pf.of(x, y)
                        .plus(lam.times(pf.of(a, b)
                                .times(pf.of(x, y))
                                .plus(pf.of(a, y).times(pf.of(b, x)))
                                .minus(pf.of(a, x).times(pf.of(b, y))))));
    }

    /** Returns this step followed by another, as one step. */
    public Evolution then(Evolution next) {
        return new Evolution(
                description + " then " + next,
                Label.join(singledOut, next.singledOut),
                (pf, intermediate) ->
                        next.stages.after(intermediate.apply(stages.after(pf, intermediate)), intermediate));
    }

    /** Returns this step, but with the elements of one label left as they were. */
    public Evolution keeping(Label kept) {
        return new Evolution(
                "(" + description + ") keeping " + kept, Label.join(singledOut, List.of(kept)), (pf, intermediate) -> {
                    BiFunction<Label, Label, Expr> moved = stages.after(pf, intermediate);
                    return (x, y) -> x.isSame(kept) || y.isSame(kept) ? pf.of(x, y) : moved.apply(x, y);
                });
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
