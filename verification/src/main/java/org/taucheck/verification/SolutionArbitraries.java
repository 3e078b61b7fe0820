package org.taucheck.verification;

import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.taucheck.equations.dckp.Dckp;
import org.taucheck.equations.glv.Glv;
import org.taucheck.equations.miwa.Miwa;
import org.taucheck.equations.toda.DkpToda;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Solution;
import org.taucheck.lattice.internal.formulae.LatticeFunctions;
import org.taucheck.pfaffian.Elements;
import org.taucheck.pfaffian.Evolution;
import org.taucheck.pfaffian.Label;
import org.taucheck.pfaffian.Labels;
import org.taucheck.pfaffian.Series;

/**
 * Whole random solutions of the built-in equations, for jqwik, which must be on the class path. The order, the weights
 * and the offsets are drawn; the elements stay generic. A failure shrinks towards order 1 and the weight 1.
 */
public final class SolutionArbitraries {
    private static final Expr N = Expr.coordinate(0);

    private SolutionArbitraries() {}

    /** Returns solutions of all the kinds below. */
    public static Arbitrary<Solution> solutions(int maxOrder) {
        return Arbitraries.oneOf(List.of(wronskiType(maxOrder), gramType(maxOrder)));
    }

    /** Returns solutions of {@code glv_relaxed} and of {@code dkp_toda_relaxed}: a shift in k, a Wronski-type step in l. */
    public static Arbitrary<Solution> wronskiType(int maxOrder) {
        return Arbitraries.oneOf(
                List.of(drawn(maxOrder, SolutionArbitraries::glv), drawn(maxOrder, SolutionArbitraries::toda)));
    }

    /** Returns solutions of {@code miwa} and of {@code dckp}: a Gram-type step in k, a Wronski-type step in l. */
    public static Arbitrary<Solution> gramType(int maxOrder) {
        return Arbitraries.oneOf(
                List.of(drawn(maxOrder, SolutionArbitraries::miwa), drawn(maxOrder, SolutionArbitraries::dckp)));
    }

    /** The last site, a weight, and how far the elements have already evolved. */
    private record Choice(Region region, Expr weight, int offset) {
        Elements generic() {
            return Elements.zero()
                    .with(Series.INTEGERS, Series.INTEGERS, (i, j) -> Expr.generic("a", moved(i), moved(j)));
        }

        Expr moved(Expr index) {
            return offset == 0 ? index : index.plus(offset);
        }
    }

    private static Arbitrary<Solution> drawn(int maxOrder, Function<Choice, Solution> family) {
        if (maxOrder < 1) {
            throw new IllegalArgumentException("the highest order must be at least 1, not " + maxOrder);
        }
        Arbitrary<Integer> small = Arbitraries.integers().between(0, 2);
        return Combinators.combine(
                        Arbitraries.integers().between(1, maxOrder),
                        small,
                        small,
                        EvolutionArbitraries.weights(),
                        small)
                .as((n, k, l, weight, offset) ->
                        family.apply(new Choice(Region.box(Site.of(1, 0, 0), Site.of(n, k, l)), weight, offset)));
    }

    private static Solution glv(Choice choice) {
        Label d = Label.named("d");
        LatticeFunction tau = choice.generic()
                .with(d, Series.INTEGERS, i -> Expr.generic("alpha", i))
                .along(1, Evolution.shift())
                .along(2, Evolution.wronski(choice.weight))
                .tau(d);
        return Solution.of(Glv.RELAXED, choice.region, tau, choice.weight);
    }

    private static Solution toda(Choice choice) {
        Label d0 = Label.named("d0");
        Label d1 = Label.named("d1");
        Elements elements = choice.generic()
                .with(d0, Series.INTEGERS, i -> choice.weight.negated().pow(i))
                .along(1, Evolution.shift().keeping(d0))
                .along(
                        2,
                        Evolution.copy(Label.of(0), d1)
                                .then(Evolution.wronski(choice.weight))
                                .keeping(d0));
        Labels core = Series.INTEGERS.range(0, N.times(2).minus(1));
        return Solution.of(
                DkpToda.RELAXED,
                choice.region,
                described(elements.pf(core), elements),
                elements.pf(d0, d1, core),
                choice.weight);
    }

    private static Solution miwa(Choice choice) {
        Series d = Series.named("d");
        LatticeFunction tau = choice.generic()
                .with(d, Series.INTEGERS, (k, i) -> Expr.generic("u", i, k))
                .along(1, Evolution.gram(Expr.of(1), d.at(0), d.at(1)).then(Evolution.shift(d)))
                .along(2, Evolution.wronski(choice.weight))
                .tau(d.at(0));
        return Solution.of(Miwa.EQUATION, choice.region, tau);
    }

    private static Solution dckp(Choice choice) {
        Series star = Series.named("star");
        Label d = Label.named("d");
        Label dstar = Label.named("dstar");
        Elements elements = Elements.zero()
                .withSymmetric(Series.INTEGERS, star, (i, j) -> Expr.generic("I", choice.moved(i), choice.moved(j)))
                .with(d, star, j -> Expr.generic("alpha", j))
                .with(dstar, Series.INTEGERS, i -> Expr.generic("alpha", i))
                .along(1, Evolution.gram(choice.weight, d, dstar))
                .along(2, Evolution.wronski(choice.weight.negated(), Series.INTEGERS, star));
        Expr tau = elements.det(Series.INTEGERS.range(0, N.minus(1)), star.range(0, N.minus(1)));
        return Solution.of(Dckp.EQUATION, choice.region, described(tau, elements));
    }

    /** A sample that jqwik prints should show its elements. */
    private static LatticeFunction described(Expr minor, Elements elements) {
        return LatticeFunctions.of(LatticeFunctions.asTerms(minor, "tau"), minor + " of [" + elements + "]");
    }
}
