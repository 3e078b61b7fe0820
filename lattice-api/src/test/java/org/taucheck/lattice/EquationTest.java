package org.taucheck.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class EquationTest {
    private static final Field F = new Field("f");
    private static final Expr N = Expr.coordinate(0);
    private static final Equation HEAT = Equation.named("heat", F)
            .at("n", "k")
            .equating(F.at(1, 0), F.at(0, 1).minus(F.at(0, -1).minus(N.plus(Expr.coordinate(1)))));

    @Test
    void printsWithTheBracketsThatItNeeds() {
        assertThat(HEAT).hasToString("equation heat(f) at n, k: f(n+1, k) = f(n, k+1) - (f(n, k-1) - (n + k))");
        assertThat(Expr.of(-1).pow(N).dividedBy(N.times(N))).hasToString("(-1)^n/(n*n)");
    }

    @Test
    void derivesItsStencilAndResidual() {
        assertThat(HEAT.stencil().offsets().get("f")).containsExactly(Site.of(0, -1), Site.of(0, 1), Site.of(1, 0));
        Draw<Long> draw = Draw.of(PrimeField.modulo(101), (name, indices) -> 0L);
        assertThat(HEAT.residuals(draw, List.of(site -> 10L * site.get(0) + site.get(1)), Site.of(2, 3)))
                .containsExactly(26L);
    }

    @Test
    void refusesAnOffsetOfAnotherDimension() {
        assertThatThrownBy(() -> HEAT.equating(F.at(1), N)).hasMessageContaining("reads f at the offset (1)");
    }

    @Test
    void aBoxListsItsSitesWithTheFirstAxisSlowest() {
        assertThat(Region.box(Site.of(0, 0), Site.of(1, 1)).sites()).hasSize(4).isSorted();
        assertThat(Region.box(Site.of(1), Site.of(0)).sites()).isEmpty();
    }
}
