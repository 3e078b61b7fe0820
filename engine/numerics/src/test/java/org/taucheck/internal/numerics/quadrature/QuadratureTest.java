package org.taucheck.internal.numerics.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.ElementaryFunctions;
import org.taucheck.internal.numerics.balls.Numbers;
import org.taucheck.internal.numerics.special.SpecialFunction;

class QuadratureTest {
    private static final Balls R = new Balls(170);
    private static final Ball PI = ElementaryFunctions.pi(R);
    private static final End INF = End.PLUS_INFINITY;
    private static final End MINUS_INF = End.MINUS_INFINITY;

    private static End at(String number) {
        return End.at(r -> Numbers.parse(r, number));
    }

    private static Ball integral(End from, End to, BiFunction<Balls, Ball, Ball> f) {
        return Quadrature.integrate(R, from, to, 1, (r, x) -> List.of(f.apply(r, x)))
                .values()
                .get(0);
    }

    private static void check(Ball expected, End from, End to, BiFunction<Balls, Ball, Ball> f) {
        Ball found = integral(from, to, f);
        assertThat(R.overlap(found, expected))
                .as("%s against %s", found, expected)
                .isTrue();
        assertThat(R.overlap(found, Numbers.nudged(expected))).isFalse();
        assertThat(found.accuracy()).isGreaterThan(145);
    }

    private static void unsettled(End from, End to, BiFunction<Balls, Ball, Ball> f) {
        assertThatThrownBy(() -> integral(from, to, f)).isInstanceOf(Unsettled.class);
    }

    private static Ball gauss(Balls r, Ball x) {
        return ElementaryFunctions.exp(r, r.square(x).negate());
    }

    @Test
    void integratesOverEachKindOfInterval() {
        Ball root = ElementaryFunctions.sqrt(R, PI);
        check(R.of(-26, 3), at("3"), at("1"), Balls::square);
        check(root, MINUS_INF, INF, QuadratureTest::gauss);
        check(root.negate(), INF, MINUS_INF, QuadratureTest::gauss);
        check(root, MINUS_INF, INF, (r, x) -> gauss(r, r.add(x, -10)));
        check(root.shift(-1), MINUS_INF, at("0"), QuadratureTest::gauss);
        check(ElementaryFunctions.exp(R, R.of(1, 3)), MINUS_INF, at("1/3"), ElementaryFunctions::exp);
        check(PI.shift(-2), at("1"), INF, (r, x) -> r.inverse(r.add(r.square(x), 1)));
        check(
                Ball.HALF,
                at("0"),
                INF,
                (r, x) -> r.multiply(ElementaryFunctions.exp(r, x.negate()), ElementaryFunctions.sin(r, x)));
        check(R.square(PI).shift(-1), MINUS_INF, INF, (r, x) -> r.divide(x, ElementaryFunctions.sinh(r, x)));
        check(
                Ball.I.shift(1),
                at("0"),
                End.at(ElementaryFunctions::pi),
                (r, x) -> ElementaryFunctions.exp(r, x.timesI()));
        assertThat(integral(at("2"), at("2"), Balls::inverse)).isEqualTo(Ball.ZERO);
    }

    @Test
    void integratesUpToSingularEnds() {
        check(
                PI,
                at("-1"),
                at("1"),
                (r, x) -> r.inverse(ElementaryFunctions.sqrt(r, r.subtract(Ball.ONE, r.square(x)))));
        check(Ball.of(-1), at("0"), at("1"), ElementaryFunctions::log);
        check(Ball.of(20), at("0"), at("1"), (r, x) -> ElementaryFunctions.pow(r, x, r.of(-19, 20)));
        check(
                Ball.of(10),
                at("1/3"),
                at("4/3"),
                (r, x) -> ElementaryFunctions.pow(r, r.subtract(x, r.of(1, 3)), r.of(-9, 10)));
        check(Ball.of(10), at("1"), INF, (r, x) -> ElementaryFunctions.pow(r, x, r.of(-11, 10)));
        check(R.divide(R.square(PI), 6), at("0"), INF, (r, x) -> r.divide(x, r.add(ElementaryFunctions.exp(r, x), -1)));
    }

    @Test
    void aSingularEndOfFixedPrecisionGivesAWiderBall() {
        Ball third = R.of(1, 3);
        Ball found = integral(
                End.at(r -> third), at("4/3"), (r, x) -> r.inverse(ElementaryFunctions.sqrt(r, r.subtract(x, third))));
        assertThat(R.overlap(found, Ball.of(2))).isTrue();
        assertThat(found.accuracy()).isBetween(40.0, 100.0);
    }

    @Test
    void momentsShareTheirWeight() {
        List<Ball> moments = Quadrature.integrate(R, MINUS_INF, INF, 9, (r, x) -> {
                    Ball weight = gauss(r, r.square(x));
                    return IntStream.range(0, 9)
                            .mapToObj(k -> r.multiply(weight, r.pow(x, k)))
                            .toList();
                })
                .values();
        for (int k = 0; k < 9; k++) {
            Ball gamma = SpecialFunction.GAMMA.value(R, List.of(List.of(R.of(k + 1, 4))));
            assertThat(R.overlap(moments.get(k), k % 2 == 0 ? gamma.shift(-1) : Ball.ZERO))
                    .isTrue();
            assertThat(moments.get(k).radius().log2()).isLessThan(-150);
        }
    }

    @Test
    void neverSettlesOnADivergentIntegral() {
        Ball tiny = Ball.ONE.shift(-250);
        unsettled(at("0"), at("1"), Balls::inverse);
        unsettled(at("0"), INF, (r, x) -> r.inverse(r.add(x, 1)));
        unsettled(at("0"), INF, ElementaryFunctions::sin);
        unsettled(at("0"), INF, ElementaryFunctions::exp);
        unsettled(MINUS_INF, INF, (r, x) -> r.divide(x, r.add(r.square(x), 1)));
        unsettled(at("-1"), at("1"), Balls::inverse);
        unsettled(at("0"), at("1"), (r, x) -> r.inverse(r.subtract(Ball.ONE, r.square(x))));
        unsettled(at("2"), INF, (r, x) -> r.inverse(r.multiply(x, ElementaryFunctions.log(r, x))));
        unsettled(at("0"), at("1"), (r, x) -> r.add(r.divide(tiny, x), 1));
        unsettled(
                at("0"),
                INF,
                (r, x) -> ElementaryFunctions.exp(r, r.subtract(r.square(x).shift(-20), x)));
    }

    @Test
    void neverSettlesOnARoughIntegrand() {
        unsettled(at("0"), at("1"), (r, x) -> ElementaryFunctions.sin(r, r.inverse(x)));
        unsettled(at("0"), INF, (r, x) -> r.divide(ElementaryFunctions.sin(r, x), x));
        unsettled(at("-1"), at("2"), Balls::abs);
        unsettled(at("-1"), at("2"), (r, x) -> r.add(r.abs(x).shift(-100), 1));
    }
}
