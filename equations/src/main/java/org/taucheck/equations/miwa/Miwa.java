package org.taucheck.equations.miwa;

import java.util.List;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.EquationProvider;
import org.taucheck.lattice.Field;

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

    @Override
    public List<Equation> equations() {
        return List.of(EQUATION);
    }
}
