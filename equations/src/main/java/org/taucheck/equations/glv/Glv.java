package org.taucheck.equations.glv;

import java.util.List;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.EquationProvider;
import org.taucheck.lattice.Field;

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

    @Override
    public List<Equation> equations() {
        return List.of(EQUATION, RELAXED);
    }
}
