package org.taucheck.equations.toda;

import java.util.List;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.EquationProvider;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;

/** The Toda lattice of DKP type, a coupled system from section 3.2 of Li's paper. */
public final class DkpToda implements EquationProvider {
    private static final Field TAU = new Field("tau");
    private static final Field SIGMA = new Field("sigma");
    private static final Field LAM = new Field("lam");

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

    @Override
    public List<Equation> equations() {
        return List.of(EQUATION, RELAXED);
    }
}
