package org.taucheck.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class RecurrenceTest {
    private static final Field S = new Field("s");
    private static final Equation SOMOS = Equation.named("somos", S)
            .at("n")
            .equating(
                    S.at(4).times(S.at(0)), S.at(3).times(S.at(1)).plus(S.at(2).pow(2)));

    private final Draw<BigFraction> draw = Draw.of(Rationals.FIELD, (name, indices) -> BigFraction.TWO);

    @Test
    void evolvesForwardsAndBackwards() {
        LatticeFunction somos =
                Recurrence.of(SOMOS).evolve(site -> site.get(0) < 4, Expr.of(1)).get(0);
        assertThat(somos.over(draw).at(Site.of(10))).isEqualTo(new BigFraction(1529));
        LatticeFunction back = Recurrence.solving(SOMOS, S.at(0))
                .evolve(site -> site.get(0) >= 0, Expr.of(1))
                .get(0);
        assertThat(back.over(draw).at(Site.of(-4))).isEqualTo(new BigFraction(23));
    }

    @Test
    void layersGiveTheSameValuesAndForgetOldOnes() {
        Layers<BigFraction> layers = Recurrence.of(SOMOS).layers(draw, List.of(site -> BigFraction.ONE));
        IntFunction<Integer> next =
                n -> layers.advance(S, Region.of(List.of(Site.of(n)))).get(0).intValue();
        assertThat(IntStream.rangeClosed(4, 10).mapToObj(next)).containsExactly(2, 3, 7, 23, 59, 314, 1529);
        assertThatThrownBy(() -> next.apply(8)).hasMessageContaining("forgotten");
    }

    @Test
    void evolvesACoupledSystemWithQuotients() {
        Field u = new Field("u");
        Equation lyness = Equation.named("lyness", S, u)
                .at("n")
                .equating(S.at(1), u.at(0))
                .equating(
                        Expr.of(1).dividedBy(u.at(1)), S.at(0).dividedBy(u.at(0).plus(Expr.of(1))));
        LatticeValues<BigFraction> s = Recurrence.of(lyness)
                .evolve(site -> site.get(0) == 0, Expr.of(2), Expr.of(7))
                .get(0)
                .over(draw);
        assertThat(s.at(Site.of(2))).isEqualTo(new BigFraction(4));
        assertThat(s.at(Site.of(10_001))).isEqualTo(new BigFraction(7));
    }

    @Test
    void namesTheCornersThatItCanSolveFor() {
        assertThatThrownBy(() -> Recurrence.solving(SOMOS, S.at(2)))
                .hasMessageContaining("not linear in s(n+2)")
                .hasMessageContaining("s(n+4)");
    }

    @Test
    void namesAZeroDivisor() {
        LatticeValues<BigFraction> s = Recurrence.of(SOMOS)
                .evolve(site -> site.get(0) < 4, Expr.coordinate(0))
                .get(0)
                .over(draw);
        assertThatThrownBy(() -> s.at(Site.of(4))).hasMessage("the divisor s(0) is zero");
    }
}
