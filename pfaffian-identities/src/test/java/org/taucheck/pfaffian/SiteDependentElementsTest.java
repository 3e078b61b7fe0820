package org.taucheck.pfaffian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.Integers;
import org.taucheck.lattice.Site;

class SiteDependentElementsTest {
    private static final Expr N = Expr.coordinate(0);
    private static final Expr K = Expr.coordinate(1);
    private static final Expr L = Expr.coordinate(2);
    private static final Label D = Label.named("d");

    /** A datum is the number whose digits are its indices. */
    private static long value(Expr formula, int... site) {
        Draw<BigInteger> digits = Draw.of(
                Integers.RING,
                (name, indices) ->
                        BigInteger.valueOf(Arrays.stream(indices).reduce(0, (number, digit) -> 10 * number + digit)));
        return formula.over(digits).at(Site.of(site)).longValueExact();
    }

    @Test
    void aCoordinateInASettingIsTheSitesAndNotALabels() {
        Elements elements = Elements.zero()
                .with(Series.INTEGERS, Series.INTEGERS, (i, j) -> Expr.generic("a", i, j, N, K, L))
                .with(D, Series.INTEGERS, i -> Expr.generic("u", i, K))
                .with(D, Label.named("e"), L.times(N));
        assertThat(value(elements.pf(Label.of(1), Label.of(2)), 3, 4, 5)).isEqualTo(12345);
        assertThat(value(elements.pf(Label.of(K), Label.of(N)), 3, 4, 5)).isEqualTo(-34345);
        assertThat(value(elements.pf(D, Label.of(7)), 3, 4, 5)).isEqualTo(74);
        assertThat(value(elements.pf(D, Label.named("e")), 3, 4, 5)).isEqualTo(15);
        assertThat(value(elements.pf(D, Label.of(N)).at(K, N.plus(5), L), 3, 4, 5))
                .isEqualTo(48);
    }

    @Test
    void aSettingThatReadsAnAxisTakesOnlyTheStepsNamedAfterIt() {
        Elements elements = Elements.zero().with(D, Series.INTEGERS, i -> Expr.generic("u", i, K));
        Elements stepsAfter = elements.along(1, Evolution.shift()).along(2, Evolution.shift());
        Elements stepsBefore = elements.along(2, Evolution.shift()).along(1, Evolution.shift());
        assertThat(value(stepsAfter.pf(D, Label.of(1)), 0, 2, 3)).isEqualTo(42);
        assertThat(value(stepsBefore.pf(D, Label.of(1)), 0, 2, 3)).isEqualTo(12);
    }

    @Test
    void aCoordinateThatTheSiteLacksIsExplained() {
        Elements elements = Elements.zero().with(D, Series.INTEGERS, i -> Expr.generic("u", i, L));
        assertThatThrownBy(() -> value(elements.pf(D, Label.of(1)), 0, 0)).hasMessageContaining("axis 2");
    }

    private static Expr after(Evolution.Rule rule, Label x, Label y) {
        return Elements.skew("a")
                .with(D, Series.INTEGERS, i -> Expr.generic("u", i))
                .along(1, Evolution.of("mine", rule))
                .pf(x, y);
    }

    @Test
    void aStepOfOnesOwnMustBeSkew() {
        Evolution.Rule skew = (pf, x, y) -> pf.of(x, y).times(2);
        Evolution.Rule lopsided = (pf, x, y) -> pf.of(x, y).plus(1);
        assertThat(value(after(skew, Label.of(1), Label.of(2)), 0, 1)).isEqualTo(24);
        assertThatThrownBy(() -> value(after(lopsided, Label.of(1), Label.of(2)), 0, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("skew");
    }
}
