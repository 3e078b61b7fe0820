package org.taucheck.equations.dkp;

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

/** The discrete KP equation, (1.1) of Li's paper: Jacobi's identity for connected minors. */
public final class Dkp implements EquationProvider {
    private static final Field TAU = new Field("tau");

    /** {@code dkp(tau)}. */
    public static final Equation EQUATION = Equation.named("dkp", TAU)
            .equating(
                    TAU.at(1, 0, 0).times(TAU.at(-1, 1, 1)),
                    TAU.at(0, 0, 0).times(TAU.at(0, 1, 1)).minus(TAU.at(0, 1, 0).times(TAU.at(0, 0, 1))));

    /** The recurrence of the lambda-determinant, which at lam = -1 is {@link #EQUATION}. */
    public static Equation deformed() {
        Field lam = new Field("lam");
        return Equation.named("lambda_determinant", TAU, lam)
                .equating(
                        TAU.at(1, 0, 0).times(TAU.at(-1, 1, 1)),
                        TAU.at(0, 0, 0)
                                .times(TAU.at(0, 1, 1))
                                .plus(lam.asCoefficient().times(TAU.at(0, 1, 0)).times(TAU.at(0, 0, 1))));
    }

    /** Returns the connected minors of a generic matrix, for n from 1 to {@code order} and k, l from 0 to 2. */
    public static Solution solution(int order) {
        Expr last = Expr.coordinate(0).minus(1);
        Series star = Series.named("star");
        LatticeFunction tau = Elements.zero()
                .with(Series.INTEGERS, star, (i, j) -> Expr.generic("a", i, j))
                .along(1, Evolution.shift())
                .along(2, Evolution.shift(star))
                .det(Series.INTEGERS.range(0, last), star.range(0, last));
        return Solution.of(EQUATION, Region.box(Site.of(1, 0, 0), Site.of(order, 2, 2)), tau);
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
