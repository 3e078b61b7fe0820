package org.taucheck.equations.dckp;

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

/** The discrete CKP equation, (4.9) of Li's paper, whose axes (N, m, l) are (n, k, l) here. */
public final class Dckp implements EquationProvider {
    private static final Field TAU = new Field("tau");

    /** {@code dckp(tau)}. */
    public static final Equation EQUATION = Equation.named("dckp", TAU)
            .equating(
                    Expr.of(4)
                            .times(TAU.at(1, 0, 0)
                                    .times(TAU.at(0, 1, 1))
                                    .minus(TAU.at(1, 1, 0).times(TAU.at(0, 0, 1))))
                            .times(TAU.at(0, 0, 0)
                                    .times(TAU.at(-1, 1, 1))
                                    .minus(TAU.at(0, 1, 0).times(TAU.at(-1, 0, 1)))),
                    TAU.at(0, 0, 0)
                            .times(TAU.at(0, 1, 1))
                            .plus(TAU.at(1, 0, 0).times(TAU.at(-1, 1, 1)))
                            .minus(TAU.at(-1, 0, 1).times(TAU.at(1, 1, 0)))
                            .minus(TAU.at(0, 1, 0).times(TAU.at(0, 0, 1)))
                            .pow(2));

    /**
     * Returns the leading minors of a symmetric matrix, with a Gram-type step in k and a Wronski-type step in l, for n
     * from 1 to {@code order} and k, l from 0 to 2. They are the Pfaffians Pf(0..n-1, star(n-1)..star(0)).
     */
    public static Solution solution(int order) {
        Expr last = Expr.coordinate(0).minus(1);
        Series star = Series.named("star");
        Label d = Label.named("d");
        Label dstar = Label.named("dstar");
        LatticeFunction tau = Elements.zero()
                .withSymmetric(Series.INTEGERS, star, (i, j) -> Expr.generic("I", i, j))
                .with(d, star, j -> Expr.generic("alpha", j))
                .with(dstar, Series.INTEGERS, i -> Expr.generic("alpha", i))
                .along(1, Evolution.gram(Expr.of(1), d, dstar))
                .along(2, Evolution.wronski(Expr.of(-1), Series.INTEGERS, star))
                .det(Series.INTEGERS.range(0, last), star.range(0, last));
        return Solution.of(EQUATION, Region.box(Site.of(1, 0, 0), Site.of(order, 2, 2)), tau);
    }

    @Override
    public List<Equation> equations() {
        return List.of(EQUATION);
    }

    @Override
    public List<Solution> solutions() {
        return List.of(solution(4));
    }
}
