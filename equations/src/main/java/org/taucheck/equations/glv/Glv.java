package org.taucheck.equations.glv;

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
import org.taucheck.pfaffian.Series;

/** The generalised Lotka-Volterra lattice, from section 3.1 of Li's paper. */
public final class Glv implements EquationProvider {
    private static final Field TAU = new Field("tau");
    private static final Field LAM = new Field("lam");

    /** {@code glv(tau)}, which is (3.2). */
    public static final Equation EQUATION = Equation.named("glv", TAU)
            .equating(
                    TAU.at(2, 0, 0)
                            .times(TAU.at(-1, 1, 1))
                            .minus(TAU.at(0, 0, 1).times(TAU.at(1, 1, 0))),
                    TAU.at(0, 1, 1).times(TAU.at(1, 0, 0)).minus(TAU.at(0, 1, 0).times(TAU.at(1, 0, 1))));

    /** {@code glv_relaxed(tau, lam)}, which is (3.6) with 1/lam for lam. At lam = 1 it is {@link #EQUATION}. */
    public static final Equation RELAXED = Equation.named("glv_relaxed", TAU, LAM)
            .equating(
                    TAU.at(2, 0, 0).times(TAU.at(-1, 1, 1)),
                    TAU.at(0, 1, 1)
                            .times(TAU.at(1, 0, 0))
                            .plus(TAU.at(0, 0, 1).times(TAU.at(1, 1, 0)).dividedBy(LAM.asCoefficient()))
                            .minus(TAU.at(0, 1, 0).times(TAU.at(1, 0, 1)).dividedBy(LAM.asCoefficient())));

    /** Returns the Pfaffians of Proposition 3.1, for n from 0 to {@code order} and k, l from 0 to 2. */
    public static Solution solution(int order) {
        return Solution.of(EQUATION, region(order), tau(Expr.of(1)));
    }

    /** As {@link #solution}, for {@link #RELAXED} with a generic lam. */
    public static Solution relaxedSolution(int order) {
        Expr lam = Expr.generic("lam");
        return Solution.of(RELAXED, region(order), tau(lam), lam);
    }

    private static LatticeFunction tau(Expr lam) {
        Label d = Label.named("d");
        return Elements.skew("a")
                .with(d, Series.INTEGERS, i -> Expr.generic("alpha", i))
                .along(1, Evolution.shift())
                .along(2, Evolution.wronski(lam))
                .tau(d);
    }

    private static Region region(int order) {
        return Region.box(Site.of(0, 0, 0), Site.of(order, 2, 2));
    }

    @Override
    public List<Equation> equations() {
        return List.of(EQUATION, RELAXED);
    }

    @Override
    public List<Solution> solutions() {
        return List.of(solution(6), relaxedSolution(6));
    }
}
