package org.taucheck.pfaffian;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Solution;

/**
 * The identities (2.1) to (2.7) of Li's paper on generic elements, each as a {@link Solution} of {@code left = right}
 * for a verifier to check. The order n runs up to the one given.
 */
public final class Identities {
    private static final Field LEFT = new Field("left");
    private static final Field RIGHT = new Field("right");
    private static final Series EXTRA = Series.named("a");
    private static final Expr I = Expr.coordinate(0);
    private static final Expr J = Expr.coordinate(1);
    private static final Label A = Label.named("a");
    private static final Label B = Label.named("b");
    private static final Label C = Label.named("c");
    private static final Label D = Label.named("d");
    private static final Expr LAM = Expr.generic("lam");

    private static final Elements GENERIC = Elements.skew("g")
            .with(EXTRA, Series.INTEGERS, (i, j) -> Expr.generic("u", i, j))
            .with(EXTRA, EXTRA, (i, j) -> Expr.generic("v", i, j));

    private static final Elements GRAM = Elements.skew("g")
            .with(A, Series.INTEGERS, i -> Expr.generic("u", i))
            .with(B, Series.INTEGERS, i -> Expr.generic("v", i));

    private static final Elements WRONSKI = Elements.skew("g")
            .with(C, Series.INTEGERS, i -> LAM.negated().pow(i.minus(Expr.of(1))))
            .with(D, Series.INTEGERS, i -> Expr.generic("u", i));

    /** A coefficient times Pfaffians on these lists of labels. */
    private record PfaffianProduct(Expr coefficient, List<List<Label>> factors) {
        PfaffianProduct(List<Label> labels) {
            this(Expr.of(1), List.of(labels));
        }
    }

    private Identities() {}

    /** (2.1): the expansion of Pf(1..2n) along its first label. */
    public static Solution expansion(int order) {
        return identity(
                "expansion",
                order,
                sum(GENERIC, n -> List.of(new PfaffianProduct(first(2 * n)))),
                sum(GENERIC, n -> alongFirst(first(2 * n), List.of())));
    }

    /** (2.2): Pf(B A B^T) = det(B) Pf(A). */
    public static Solution congruence(int order) {
        Expr size = Expr.coordinate(0).times(2);
        LatticeFunction b = Expr.generic("b", I.plus(1), J.plus(1));
        LatticeFunction ba = LatticeFunction.of(site -> Expr.sum(
                0, site.get(2) - 1, k -> b.at(I, k).times(GENERIC.pf(Label.of(k.plus(1)), Label.of(J.plus(1))))));
        return identity(
                "congruence",
                order,
                Expr.pfaffian(
                        size,
                        (i, j) -> Expr.sum(
                                0, size.minus(1), k -> ba.at(i, k, size).times(b.at(j, k)))),
                Expr.det(size, b::at).times(GENERIC.pf(Series.INTEGERS.range(1, size))));
    }

    /**
     * (2.3a): the bilinear identity with m extra labels, for even m, and (2.3b) for odd m.
     *
     * @throws IllegalArgumentException if m is not positive
     */
    public static Solution bilinear(int m, int order) {
        if (m < 1) {
            throw new IllegalArgumentException("the bilinear identity needs at least one extra label, not " + m);
        }
        List<Label> extra = EXTRA.range(1, m);
        return identity(
                "bilinear",
                order,
                sum(
                        GENERIC,
                        n -> List.of(new PfaffianProduct(
                                Expr.of(1), List.of(Label.join(extra, first(2 * n - m % 2)), first(2 * n))))),
                sum(
                        GENERIC,
                        n -> m % 2 == 0
                                ? alongFirst(extra, first(2 * n))
                                : alternating(extra, first(2 * n - 1), List.of(), first(2 * n))));
    }

    /** (2.4): a Gram-type step adds lam*Pf(a, b, 1..2n) to Pf(1..2n). */
    public static Solution gramEven(int order) {
        return identity(
                "gram_even",
                order,
                stepped(GRAM, Evolution.gram(LAM, A, B), n -> first(2 * n)),
                sum(
                        GRAM,
                        n -> List.of(
                                new PfaffianProduct(first(2 * n)),
                                new PfaffianProduct(LAM, List.of(first(2 * n, A, B))))));
    }

    /** (2.5): if also Pf(a, i) gains lam*Pf(b, i), then Pf(a, 1..2n-1) gains lam*Pf(b, 1..2n-1). */
    public static Solution gramOdd(int order) {
        Elements withSum =
                GRAM.with(C, Series.INTEGERS, i -> Expr.generic("u", i).plus(LAM.times(Expr.generic("v", i))));
        return identity(
                "gram_odd",
                order,
                stepped(withSum, Evolution.gram(LAM, A, B), n -> first(2 * n - 1, C)),
                sum(
                        GRAM,
                        n -> List.of(
                                new PfaffianProduct(first(2 * n - 1, A)),
                                new PfaffianProduct(LAM, List.of(first(2 * n - 1, B))))));
    }

    /** (2.6): a Wronski-type step turns Pf(1..2n) into Pf(c, 1..2n+1), where Pf(c, i) = (-lam)^(i-1). */
    public static Solution wronskiEven(int order) {
        return identity(
                "wronski_even",
                order,
                stepped(WRONSKI, Evolution.wronski(LAM), n -> first(2 * n)),
                WRONSKI.pfaffian(site -> first(2 * site.get(0) + 1, C)));
    }

    /** (2.7): a Wronski-type step turns Pf(d, 1..2n-1) into Pf(d, c, 1..2n). */
    public static Solution wronskiOdd(int order) {
        return identity(
                "wronski_odd",
                order,
                stepped(WRONSKI, Evolution.wronski(LAM), n -> first(2 * n - 1, D)),
                WRONSKI.pfaffian(site -> first(2 * site.get(0), D, C)));
    }

    private static List<Label> first(int count, Label... borders) {
        return Label.join(List.of(borders), Series.INTEGERS.range(1, count));
    }

    private static List<PfaffianProduct> alongFirst(List<Label> labels, List<Label> common) {
        return alternating(labels.subList(1, labels.size()), common, labels.subList(0, 1), common);
    }

    /** The terms Pf(head, x, tail) Pf(the other choices, otherTail), for each choice x, with alternating signs. */
    private static List<PfaffianProduct> alternating(
            List<Label> choices, List<Label> tail, List<Label> head, List<Label> otherTail) {
        List<PfaffianProduct> terms = new ArrayList<>();
        for (int j = 0; j < choices.size(); j++) {
            List<Label> others = new ArrayList<>(choices);
            List<Label> chosen = Label.join(head, List.of(others.remove(j)));
            terms.add(new PfaffianProduct(
                    Expr.of(j % 2 == 0 ? 1 : -1), List.of(Label.join(chosen, tail), Label.join(others, otherTail))));
        }
        return terms;
    }

    private static LatticeFunction stepped(Elements elements, Evolution step, IntFunction<List<Label>> labels) {
        return elements.along(1, step)
                .pfaffian(site -> labels.apply(site.get(0)))
                .at(Expr.coordinate(0), Expr.of(1));
    }

    private static LatticeFunction sum(Elements elements, IntFunction<List<PfaffianProduct>> terms) {
        return LatticeFunction.of(site -> Expr.sum(terms.apply(site.get(0)).stream()
                .map(term -> term.factors().stream().map(elements::pf).reduce(term.coefficient(), Expr::times))
                .toList()));
    }

    private static Solution identity(String name, int order, LatticeFunction left, LatticeFunction right) {
        Equation equality = Equation.named(name, LEFT, RIGHT).at("n").equating(LEFT.at(0), RIGHT.at(0));
        return Solution.of(equality, Region.box(Site.of(1), Site.of(order)), left, right);
    }
}
