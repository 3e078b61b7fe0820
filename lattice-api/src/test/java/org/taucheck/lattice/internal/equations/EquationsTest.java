package org.taucheck.lattice.internal.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.rings.SeededData;
import org.taucheck.internal.evaluator.value.SizeLimits;
import org.taucheck.lattice.Equation;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Solution;
import org.taucheck.lattice.internal.formulae.LatticeFunctions;

class EquationsTest {
    private static final Field U = new Field("u");
    private static final Field C = new Field("c");
    private static final Expr N = Expr.coordinate(0);
    private static final Equation BLANK = Equation.named("e", U, C).at("i", "j");
    private static final Equation PASCAL = BLANK.equating(
            U.at(1, 1), U.at(0, 0).plus(C.asCoefficient().times(N).times(U.at(0, 1))));

    @Test
    void anEquationComesBackFromItsLines() {
        assertThat(Equations.of("e", Equations.lines(PASCAL), SizeLimits.DEFAULT))
                .hasToString("equation e(u, c) at i, j: u(i+1, j+1) = u(i, j) + c*i*u(i, j+1)");
    }

    @Test
    void aFieldOrAnAxisGivesWayToADatumOfItsName() {
        assertThat(BLANK.equating(U.at(1, 0), Expr.generic("u").times(Expr.generic("j"))))
                .hasToString("equation e(u1, c) at i, j1: u1(i+1, j1) = u*j");
    }

    @Test
    void aShortLoopIsWrittenOutIntoAStencil() {
        Equation mean = BLANK.equating(Expr.sum(-1, 1, s -> U.shiftedBy(s, s.negated())), Expr.of(0));
        assertThat(mean.stencil().offsets().get("u")).containsExactly(Site.of(-1, 1), Site.of(0, 0), Site.of(1, -1));
    }

    private static void assertRefused(Expr side, String cause) {
        assertThatThrownBy(() -> BLANK.equating(side, Expr.of(0))).hasMessageContaining(cause);
    }

    @Test
    void whatHasNoFixedStencilIsRefusedWithItsCause() {
        assertRefused(U.shiftedBy(N, N), "is not read at a fixed shift");
        assertRefused(Expr.sum(0, N, s -> U.shiftedBy(s, s)), "has loops that are not a fixed, short list");
        assertRefused(U.at(0, 0).diff(Expr.variable("x")), "is a continuous derivative");
        assertRefused(Expr.of(2).pow(U.at(0, 0)), "is not arithmetic in shifted values");
        assertRefused(new Field("v").at(0, 0), "e uses v, but its arguments are [u, c]");
        assertRefused(Expr.coordinate(2), "no axis 2");
        assertThatThrownBy(() -> Equation.named("e", U, U)).hasMessageContaining("names an argument twice");
    }

    private static long residual(LatticeFunction u, Expr c) {
        Expr k = Expr.coordinate(1);
        Expr residual =
                u.at(N.plus(1), k.plus(1)).minus(u.at(N, k)).minus(c.times(N).times(u.at(N, k.plus(1))));
        return LatticeFunctions.on(residual, Region.of(List.of(Site.of(2, 1))))
                .over(new SeededData(1, 0, 0).draw())
                .at(0)
                .get(0);
    }

    @Test
    void theGeneralSolutionSolvesItsOwnEquationOnly() {
        LatticeFunction u = PASCAL.generalSolution(Expr.of(3)).get(0);
        assertThat(residual(u, Expr.of(3))).isZero();
        assertThat(residual(u, Expr.of(4))).isNotZero();
        assertThatThrownBy(PASCAL::generalSolution).hasMessage("e has 1 coefficient, not 0");
    }

    @Test
    void aSolutionMustFitItsEquation() {
        Region region = Region.box(Site.of(0, 0), Site.of(1, 2)).where(site -> site.get(1) > 0);
        assertThat(Solution.of(PASCAL, region, N, N).region()).hasToString("4 sites from (0, 1) to (1, 2)");
        assertThatThrownBy(() -> Solution.of(PASCAL, region, N)).hasMessage("e takes 2 arguments, not 1");
        assertThatThrownBy(() -> Solution.of(BLANK, region, N, N)).hasMessageContaining("equates nothing");
        assertThatThrownBy(() -> Solution.of(PASCAL, Region.of(List.of(Site.of(0))), N, N))
                .hasMessageContaining("do not fit the site (0)");
    }
}
