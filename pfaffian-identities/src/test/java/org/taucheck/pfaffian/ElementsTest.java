package org.taucheck.pfaffian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.PrimeField;
import org.taucheck.lattice.Site;

class ElementsTest {
    private static final Label D = Label.named("d");
    private static final Elements POWERS = Elements.zero()
            .with(Series.INTEGERS, Series.INTEGERS, (i, j) -> j.minus(i))
            .with(D, Series.INTEGERS, i -> Expr.of(2).pow(i));

    private static long at(LatticeFunction function, int... site) {
        return function.over(Draw.of(PrimeField.modulo(1009), (name, indices) -> 0L))
                .at(Site.of(site));
    }

    @Test
    void stepsCombineAlongAnyAxes() {
        LatticeFunction border = POWERS.along(0, Evolution.wronski(Expr.of(1)))
                .along(3, Evolution.shift())
                .pfaffian(site -> List.of(D, Label.of(0)));
        assertThat(at(border, 2, 7, 7, 3)).isEqualTo(3 * 3 * 2 * 2 * 2);
    }

    @Test
    void aWeightIsReadWhereTheStepStarts() {
        LatticeFunction tau =
                POWERS.along(1, Evolution.wronski(Expr.coordinate(1))).tau(D);
        assertThat(at(tau, 1, 3)).isEqualTo(2 * 3 * 4);
    }

    @Test
    void aKeptLabelDoesNotMove() {
        assertThat(at(POWERS.along(1, Evolution.shift()).tau(D), 1, 3)).isEqualTo(8);
        assertThat(at(POWERS.along(1, Evolution.shift().keeping(D)).tau(D), 1, 3))
                .isEqualTo(1);
    }

    @Test
    void explainsSitesAndLabelsThatHaveNoPfaffian() {
        assertThatThrownBy(() -> at(POWERS.along(1, Evolution.shift()).tau(D), 1, -1))
                .hasMessageContaining("do not reach the site (1, -1)");
        assertThatThrownBy(() -> at(POWERS.pfaffian(site -> List.of(D)), 0))
                .hasMessageContaining("even number of labels, but has [d]");
    }

    @Test
    void readsAsItWasBuilt() {
        assertThat(Elements.skew("a").along(2, Evolution.shift().then(Evolution.wronski(Expr.generic("lam")))))
                .hasToString("Pf(i, j) = a(i, j); along axis 2: shift then wronski(lam)");
    }
}
