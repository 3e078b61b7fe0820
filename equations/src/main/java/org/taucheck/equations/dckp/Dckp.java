package org.taucheck.equations.dckp;

import java.util.List;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.EquationProvider;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;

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

    @Override
    public List<Equation> equations() {
        return List.of(EQUATION);
    }
}
