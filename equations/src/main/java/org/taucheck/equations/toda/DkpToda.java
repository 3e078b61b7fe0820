package org.taucheck.equations.toda;

import java.util.List;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.EquationProvider;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Solution;
import org.taucheck.pfaffian.Elements;
import org.taucheck.pfaffian.Evolution;
import org.taucheck.pfaffian.Label;
import org.taucheck.pfaffian.Labels;
import org.taucheck.pfaffian.Series;

/** The Toda lattice of DKP type, a coupled system from section 3.2 of Li's paper. */
public final class DkpToda implements EquationProvider {
    private static final Field TAU = new Field("tau");
    private static final Field SIGMA = new Field("sigma");
    private static final Field LAM = new Field("lam");
    private static final Labels CORE =
            Series.INTEGERS.range(0, Expr.coordinate(0).times(2).minus(1));

    /** {@code dkp_toda(tau, sigma)}, which is (3.7). */
    public static final Equation EQUATION = Equation.named("dkp_toda", TAU, SIGMA)
            .equating(
                    SIGMA.at(0, 0, 1).times(TAU.at(-1, 1, 1)),
                    TAU.at(-1, 1, 1)
                            .times(TAU.at(0, 0, 1))
                            .plus(TAU.at(-1, 1, 2).times(TAU.at(0, 0, 0)))
                            .minus(TAU.at(-1, 0, 2).times(TAU.at(0, 1, 0)))
                            .plus(SIGMA.at(-1, 1, 1).times(TAU.at(0, 0, 1))))
            .equating(
                    TAU.at(1, 0, 0).times(TAU.at(-1, 1, 2)),
                    SIGMA.at(0, 0, 1)
                            .times(TAU.at(0, 1, 1))
                            .minus(SIGMA.at(0, 1, 1).times(TAU.at(0, 0, 1)))
                            .minus(TAU.at(0, 1, 1).times(TAU.at(0, 0, 1)))
                            .plus(TAU.at(0, 0, 2).times(TAU.at(0, 1, 0))));

    /** {@code dkp_toda_relaxed(tau, sigma, lam)}, the corrected (3.9). At lam = -1 it is {@link #EQUATION}. */
    public static final Equation RELAXED = relaxed(LAM.asCoefficient());

    private static Equation relaxed(Expr lam) {
        return Equation.named("dkp_toda_relaxed", TAU, SIGMA, LAM)
                .equating(
                        SIGMA.at(0, 0, 1).times(TAU.at(-1, 1, 1)),
                        TAU.at(-1, 1, 1)
                                .negated()
                                .times(TAU.at(0, 0, 1))
                                .dividedBy(lam)
                                .minus(lam.times(TAU.at(-1, 1, 2)).times(TAU.at(0, 0, 0)))
                                .plus(TAU.at(-1, 0, 2).times(TAU.at(0, 1, 0)).dividedBy(lam))
                                .plus(SIGMA.at(-1, 1, 1).times(TAU.at(0, 0, 1))))
                .equating(
                        TAU.at(1, 0, 0).times(TAU.at(-1, 1, 2)),
                        SIGMA.at(0, 1, 1)
                                .times(TAU.at(0, 0, 1))
                                .dividedBy(lam)
                                .minus(SIGMA.at(0, 0, 1).times(TAU.at(0, 1, 1)).dividedBy(lam))
                                .plus(TAU.at(0, 0, 2).times(TAU.at(0, 1, 0)).dividedBy(lam.pow(2)))
                                .minus(TAU.at(0, 1, 1).times(TAU.at(0, 0, 1)).dividedBy(lam.pow(2))));
    }

    /** Returns the Pfaffians of Proposition 3.3, for n from 1 to {@code order} and k, l from 0 to 2. */
    public static Solution solution(int order) {
        Elements elements = elements(Expr.of(-1));
        return Solution.of(EQUATION, region(order), tau(elements), sigma(elements));
    }

    /** As {@link #solution}, for {@link #RELAXED} with a generic lam. */
    public static Solution relaxedSolution(int order) {
        Expr lam = Expr.generic("lam");
        Elements elements = elements(lam);
        return Solution.of(RELAXED, region(order), tau(elements), sigma(elements), lam);
    }

    /** The label d1 has elements only after a step in l, which is where the equations read sigma. */
    private static Elements elements(Expr lam) {
        Label d0 = Label.named("d0");
        return Elements.skew("a")
                .with(d0, Series.INTEGERS, i -> lam.negated().pow(i))
                .along(1, Evolution.shift().keeping(d0))
                .along(
                        2,
                        Evolution.copy(Label.of(0), Label.named("d1"))
                                .then(Evolution.wronski(lam))
                                .keeping(d0));
    }

    private static LatticeFunction tau(Elements elements) {
        return elements.pf(CORE);
    }

    private static LatticeFunction sigma(Elements elements) {
        return elements.pf(Label.named("d0"), Label.named("d1"), CORE);
    }

    private static Region region(int order) {
        return Region.box(Site.of(1, 0, 0), Site.of(order, 2, 2));
    }

    @Override
    public List<Equation> equations() {
        return List.of(EQUATION, RELAXED);
    }

    @Override
    public List<Solution> solutions() {
        return List.of(solution(4), relaxedSolution(4));
    }
}
