package org.example.toda;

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

/** The discrete-time Toda equation, solved by Hankel determinants. */
public final class Toda implements EquationProvider {
    static final Field TAU = new Field("tau");
    static final Equation EQUATION = Equation.named("toda", TAU)
            .at("n", "k")
            .equating(
                    TAU.at(1, 0).times(TAU.at(-1, 2)),
                    TAU.at(0, 0).times(TAU.at(0, 2)).minus(TAU.at(0, 1).pow(2)));

    static Solution hankel(int order) {
        Series column = Series.named("column");
        LatticeFunction tau = Elements.zero()
                .with(Series.INTEGERS, column, (i, j) -> Expr.generic("c", i.plus(j)))
                .along(1, Evolution.shift())
                .determinant(
                        site -> Series.INTEGERS.range(0, site.get(0) - 1), site -> column.range(0, site.get(0) - 1));
        return Solution.of(EQUATION, Region.box(Site.of(1, 0), Site.of(order, 2)), tau);
    }

    @Override
    public List<Equation> equations() {
        return List.of(EQUATION);
    }

    @Override
    public List<Solution> solutions() {
        return List.of(hankel(6));
    }
}
