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
    void aCopyTakesTheElementsOfItsOriginal() {
        Label e = Label.named("e");
        Expr border = POWERS.with(e, Series.INTEGERS, i -> i)
                .along(0, Evolution.copy(D, e))
                .pf(e, Label.of(3));
        assertThat(at(border, 0)).isEqualTo(3);
        assertThat(at(border, 1)).isEqualTo(8);
    }

    @Test
    void aDeterminantIsTheSameOnRangesAndOnChosenLabels() {
        Series star = Series.named("star");
        Expr n = Expr.coordinate(0);
        Elements powers = Elements.zero().with(Series.INTEGERS, star, Expr::pow);
        assertThat(at(powers.det(Series.INTEGERS.range(1, n), star.range(1, n)), 3))
                .isEqualTo(at(powers.determinant(site -> Series.INTEGERS.range(1, 3), site -> star.range(1, 3)), 0))
                .isEqualTo(12);
        Elements symmetric = Elements.zero().withSymmetric(Series.INTEGERS, star, Expr::pow);
        assertThat(at(powers.det(Label.of(3), star.at(2)), 0)).isEqualTo(9);
        assertThat(at(symmetric.det(Label.of(3), star.at(2)), 0)).isEqualTo(8);
    }

    @Test
    void refusesSettingsAndStepsThatHaveNoMeaning() {
        Label open = Label.of(Expr.coordinate(0));
        assertThatThrownBy(() -> POWERS.with(D, D, Expr.of(1))).hasMessageContaining("always 0");
        assertThatThrownBy(() -> POWERS.with(Label.of(0), D, Expr.of(1))).hasMessageContaining("belongs to a series");
        assertThatThrownBy(() -> POWERS.along(1, Evolution.shift()).along(1, Evolution.shift()))
                .hasMessageContaining("already evolves");
        assertThatThrownBy(() -> Evolution.shift().keeping(open)).hasMessageContaining("fixed index");
        assertThatThrownBy(() -> at(POWERS.pfaffian(site -> List.of(D, open)), 0))
                .hasMessageContaining("need integers");
        assertThatThrownBy(() -> List.of(Label.of(1)).contains(open)).hasMessageContaining("cannot branch");
    }

    @Test
    void readsAsItWasBuilt() {
        assertThat(Elements.skew("a").along(2, Evolution.shift().then(Evolution.wronski(Expr.generic("lam")))))
                .hasToString("Pf(i, j) = a(i, j); along axis 2: shift then wronski(lam)");
    }
}
