package org.taucheck.internal.numerics.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.ElementaryFunctions;
import org.taucheck.internal.numerics.balls.Mag;
import org.taucheck.internal.numerics.balls.Numbers;
import org.taucheck.internal.numerics.special.SpecialFunction;

class SummationTest {
    private static final Balls R = new Balls(170);
    private static final Ball PI = ElementaryFunctions.pi(R);

    private static Ball sum(BiFunction<Balls, Integer, Ball> term) {
        return Summation.sum(R, 1, (r, k) -> List.of(term.apply(r, k))).values().get(0);
    }

    private static Ball product(BiFunction<Balls, Integer, Ball> factor) {
        return Summation.product(
                        R,
                        1,
                        (r, k) -> List.of(factor.apply(r, k)),
                        (r, a, b) -> List.of(r.multiply(a.get(0), b.get(0))))
                .values()
                .get(0);
    }

    private static void check(Ball expected, Ball found) {
        assertThat(R.overlap(found, expected))
                .as("%s against %s", found, expected)
                .isTrue();
        assertThat(R.overlap(found, Numbers.nudged(expected))).isFalse();
        assertThat(found.accuracy()).isGreaterThan(145);
    }

    private static void unsettled(BiFunction<Balls, Integer, Ball> term) {
        assertThatThrownBy(() -> sum(term)).isInstanceOf(Unsettled.class);
    }

    private static Ball factorial(Balls r, int k) {
        return SpecialFunction.GAMMA.value(r, List.of(List.of(Ball.of(k + 1))));
    }

    private static int sign(int k) {
        return k % 2 == 0 ? 1 : -1;
    }

    @Test
    void sumsTermsThatFallFast() {
        check(Ball.of(10), sum((r, k) -> r.pow(r.of(9, 10), k)));
        check(
                ElementaryFunctions.exp(R, Ball.of(300)),
                sum((r, k) -> r.divide(r.pow(Ball.of(300), k), factorial(r, k))));
        check(
                ElementaryFunctions.log(R, Ball.of(2)),
                sum((r, k) -> r.of(1, k + 1).shift(-k - 1)));
        check(R.of(4, 3), sum((r, k) -> k % 2 == 0 ? Ball.ONE.shift(-k) : Ball.ZERO));
    }

    @Test
    void seesPastRunsOfZeros() {
        assertThat(sum((r, k) -> Ball.of(k < 5 || k == 700 ? 1 : 0))).isEqualTo(Ball.of(6));
        check(Ball.of(2), sum((r, k) -> k < 3000 ? Ball.ZERO : Ball.ONE.shift(3000 - k)));
        check(Ball.of(4), sum((r, k) -> r.add(Ball.ONE.shift(-k), k < 500 ? Ball.ZERO : Ball.ONE.shift(500 - k))));
        unsettled((r, k) -> Ball.of(k > 5000 ? 1 : 0));
        unsettled((r, k) -> Ball.of(Integer.bitCount(k) == 1 ? 1 : 0));
    }

    @Test
    void extrapolatesTermsThatFallLikeAPower() {
        check(R.divide(R.square(PI), 6), sum((r, k) -> r.pow(Ball.of(k + 1), -2)));
        check(PI.shift(-2), sum((r, k) -> r.of(sign(k), 2L * k + 1)));
        check(
                Numbers.parse(R, "2.6123753486854883433485675679240716305708006524000634075733"),
                sum((r, k) -> ElementaryFunctions.pow(r, Ball.of(k + 1), r.of(-3, 2))));
        check(PI.shift(-1), product((r, k) -> r.of(4L * (k + 1) * (k + 1), 4L * (k + 1) * (k + 1) - 1)));
    }

    @Test
    void doesNotExtrapolatePastAChangeOfLaw() {
        Ball cutOff = sum((r, k) -> k < 1500 ? r.of(1, (k + 1L) * (k + 2)) : Ball.ZERO);
        check(R.of(1500, 1501), cutOff);
        unsettled((r, k) -> r.of(k < 700 ? 1 : 2, (k + 1L) * (k + 2)));
    }

    @Test
    void multipliesFactorsThatTendToOne() {
        Ball third = R.of(1, 3);
        check(
                SpecialFunction.QPOCHHAMMER.value(R, List.of(List.of(Ball.of(5)), List.of(third))),
                product((r, k) -> r.subtract(Ball.ONE, r.multiply(r.pow(third, k), 5))));
        assertThatThrownBy(() -> product((r, k) -> r.of(k + 2, k + 1))).isInstanceOf(Unsettled.class);
        assertThatThrownBy(() -> product((r, k) -> Ball.of(-1))).isInstanceOf(Unsettled.class);
    }

    /** The product of 1 + x^(2^k) is 1/(1 - x), and its derivative at 1/2 is 4. */
    @Test
    void multipliesJets() {
        Summation.Terms factors = (r, k) -> {
            Ball power = k < 40 ? Ball.ONE.shift(-(1L << k)) : Ball.ZERO.widen(Mag.powerOfTwo(-1L << 40), true);
            return List.of(r.add(power, 1), power.shift(k + 1));
        };
        Summation.Multiplication leibniz = (r, a, b) -> List.of(
                r.multiply(a.get(0), b.get(0)), r.add(r.multiply(a.get(0), b.get(1)), r.multiply(a.get(1), b.get(0))));
        check(Ball.of(4), Summation.product(R, 2, factors, leibniz).values().get(1));
    }

    @Test
    void neverSettlesOnADivergentSum() {
        unsettled((r, k) -> r.of(1, k + 1));
        unsettled((r, k) -> Ball.of(sign(k)));
        unsettled((r, k) -> r.pow(Ball.of(-2), k));
        unsettled((r, k) -> r.inverse(ElementaryFunctions.sqrt(r, Ball.of(k + 1))));
        unsettled((r, k) -> r.inverse(r.multiply(ElementaryFunctions.log(r, Ball.of(k + 2)), k + 2)));
        unsettled((r, k) -> r.multiply(factorial(r, k), r.pow(r.of(-1, 1000), k)));
        unsettled((r, k) -> factorial(r, k).shift(-100L * k));
        unsettled((r, k) -> r.add(Ball.ONE.shift(-k), r.of(1, k + 1).shift(-400)));
        unsettled((r, k) -> r.add(Ball.ONE.shift(-k), r.pow(r.of(101, 100), k).shift(-400)));
        unsettled((r, k) -> r.multiply(r.add(r.of(1, k + 1), Ball.ONE.shift(-70)), sign(k)));
        unsettled((r, k) -> r.add(r.pow(Ball.of(k + 1), -2), r.of(1, k + 1).shift(-70)));
        unsettled((r, k) -> r.divide(r.pow(r.of(-1_000_001, 1_000_000), k), (k + 1L) * (k + 1)));
    }
}
