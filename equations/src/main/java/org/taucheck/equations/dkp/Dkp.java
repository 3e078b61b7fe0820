package org.taucheck.equations.dkp;

import java.util.List;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.EquationProvider;
import org.taucheck.lattice.Field;

/** The discrete KP equation, (1.1) of Li's paper: Jacobi's identity for connected minors. */
public final class Dkp implements EquationProvider {
    private static final Field TAU = new Field("tau");

    /** {@code dkp(tau)}. */
    public static final Equation EQUATION = Equation.named("dkp", TAU)
            .equating(
                    TAU.at(1, 0, 0).times(TAU.at(-1, 1, 1)),
                    TAU.at(0, 0, 0).times(TAU.at(0, 1, 1)).minus(TAU.at(0, 1, 0).times(TAU.at(0, 0, 1))));

    @Override
    public List<Equation> equations() {
        return List.of(EQUATION);
    }
}
