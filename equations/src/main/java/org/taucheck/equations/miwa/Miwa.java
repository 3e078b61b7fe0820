package org.taucheck.equations.miwa;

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
import org.taucheck.pfaffian.Series;

/** Miwa's equation, (3.1) of Li's paper, also called discrete BKP and the cube recurrence. */
public final class Miwa implements EquationProvider {
    private static final Field TAU = new Field("tau");

    /** {@code miwa(tau)}. */
    public static final Equation EQUATION = Equation.named("miwa", TAU)
            .equating(
                    TAU.at(0, 1, 1).times(TAU.at(0, 0, 0)).minus(TAU.at(0, 0, 1).times(TAU.at(0, 1, 0))),
                    TAU.at(-1, 1, 1)
                            .times(TAU.at(1, 0, 0))
                            .minus(TAU.at(1, 1, 0).times(TAU.at(-1, 0, 1))));

    /**
     * Returns Pfaffians with a Gram-type step in k and a Wronski-type step in l, for n from 0 to {@code order} and k, l
     * from 0 to 2.
     */
    public static Solution solution(int order) {
        Series d = Series.named("d");
        LatticeFunction tau = Elements.skew("a")
                .with(d, Series.INTEGERS, (k, i) -> Expr.generic("u", i, k))
                .along(1, Evolution.gram(Expr.of(1), d.at(0), d.at(1)).then(Evolution.shift(d)))
                .along(2, Evolution.wronski(Expr.of(1)))
                .tau(d.at(0));
        return Solution.of(EQUATION, Region.box(Site.of(0, 0, 0), Site.of(order, 2, 2)), tau);
    }

    @Override
    public List<Equation> equations() {
        return List.of(EQUATION);
    }

    @Override
    public List<Solution> solutions() {
        return List.of(solution(6));
    }
}
