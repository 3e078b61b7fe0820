package org.taucheck.internal.numerics.balls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Random;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.ZeroDivisor;

class BallsTest {
    private static final Balls R = new Balls(170);

    /** The oracle: exact complex fractions. */
    private record Exact(BigFraction re, BigFraction im) {
        static Exact of(Ball ball) {
            BigFraction scale = new BigFraction(2).pow((int) ball.exponent);
            return new Exact(scale.multiply(ball.re), scale.multiply(ball.im));
        }

        Exact plus(Exact other) {
            return new Exact(re.add(other.re), im.add(other.im));
        }

        Exact times(Exact other) {
            return new Exact(
                    re.multiply(other.re).subtract(im.multiply(other.im)),
                    re.multiply(other.im).add(im.multiply(other.re)));
        }

        BigFraction norm() {
            return re.multiply(re).add(im.multiply(im));
        }

        Exact inverse() {
            return new Exact(re.divide(norm()), im.negate().divide(norm()));
        }

        boolean isIn(Ball ball) {
            return plus(of(ball.negate()))
                                    .norm()
                                    .compareTo(of(Ball.of(ball.radius())).norm())
                            <= 0
                    && (!ball.isReal() || im.signum() == 0)
                    && (!ball.isImaginary() || re.signum() == 0);
        }
    }

    private static Ball draw(Random random) {
        Supplier<Ball> part =
                () -> Ball.of(random.nextLong() >> random.nextInt(64)).shift(random.nextInt(40) - 40);
        int shape = random.nextInt(3);
        Ball ball =
                shape < 2 ? part.get() : Numbers.FINE.add(part.get(), part.get().timesI());
        ball = random.nextBoolean() ? ball : ball.widen(ball.upper().times(1.3).shift(-random.nextInt(40)), shape < 2);
        return shape == 1 ? ball.timesI() : ball;
    }

    @Test
    void arithmeticHoldsTheExactResultAtEveryPoint() {
        Random random = new Random(1);
        for (int trial = 0; trial < 1500; trial++) {
            Balls r = new Balls(16 + random.nextInt(50));
            Ball a = draw(random);
            Ball b = draw(random);
            Exact x = Exact.of(Numbers.edgePoint(a, random));
            Exact y = Exact.of(Numbers.edgePoint(b, random));
            assertThat(x.plus(y).isIn(r.add(a, b))).as("%s + %s", a, b).isTrue();
            assertThat(x.times(y).isIn(r.multiply(a, b))).as("%s * %s", a, b).isTrue();
            assertThat(x.isIn(r.union(a, b)) && y.isIn(r.union(a, b))).isTrue();
            assertThat(x.norm())
                    .isBetween(
                            Exact.of(Ball.of(a.lower())).norm(),
                            Exact.of(Ball.of(a.upper())).norm());
            if (b.excludesZero()) {
                assertThat(x.times(y.inverse()).isIn(r.divide(a, b)))
                        .as("%s / %s", a, b)
                        .isTrue();
            }
        }
    }

    @Test
    void aThirdExcludesWhatDiffersInTheThirtiethDigit() {
        assertThat(new Exact(new BigFraction(1, 3), BigFraction.ZERO).isIn(R.of(1, 3)))
                .isTrue();
        assertThat(Exact.of(Numbers.nudged(Numbers.FINE.of(1, 3))).isIn(R.of(1, 3)))
                .isFalse();
    }

    @Test
    void keepsWhatIsExact() {
        Ball third = R.of(1, 3);
        assertThat(R.multiply(third, Ball.ZERO).isZero()).isTrue();
        assertThat(R.subtract(third, third).isZero()).isFalse();
        assertThat(R.of(new BigFraction(6, 4))).isEqualTo(Ball.of(3).shift(-1));
        assertThat(R.square(ElementaryFunctions.sqrt(R, third.negate())).isReal())
                .isTrue();
        assertThat(ElementaryFunctions.sqrt(R, Ball.of(49))).isEqualTo(Ball.of(7));
        assertThat(ElementaryFunctions.log(R, Ball.ONE)).isEqualTo(Ball.ZERO);
        assertThat(ElementaryFunctions.sinPi(R, Ball.of(-5))).isEqualTo(Ball.ZERO);
    }

    @Test
    void tellsAPoleFromADoubt() {
        Ball doubt = R.subtract(R.of(1, 3), R.of(1, 3));
        Ball nearCut = ElementaryFunctions.exp(R, ElementaryFunctions.pi(R).timesI());
        assertThatThrownBy(() -> R.inverse(Ball.ZERO)).isInstanceOf(ZeroDivisor.class);
        assertThatThrownBy(() -> R.inverse(doubt)).isInstanceOf(Undecided.class);
        assertThatThrownBy(() -> R.sign(doubt)).isInstanceOf(Undecided.class);
        assertThatThrownBy(() -> ElementaryFunctions.log(R, Ball.ZERO)).isInstanceOf(OutOfDomain.class);
        assertThatThrownBy(() -> ElementaryFunctions.log(R, nearCut)).isInstanceOf(Undecided.class);
        assertThatThrownBy(() -> ElementaryFunctions.sqrt(R, nearCut)).isInstanceOf(Undecided.class);
        assertThatThrownBy(() -> R.max(Ball.I, Ball.ONE)).isInstanceOf(OutOfDomain.class);
        assertThatThrownBy(() -> R.abs(nearCut)).isInstanceOf(Undecided.class);
    }

    @Test
    void ordersRealNumbers() {
        Ball third = R.of(1, 3);
        assertThat(R.max(third, Ball.HALF)).isEqualTo(Ball.HALF);
        assertThat(R.min(third, Ball.HALF)).isEqualTo(third);
        assertThat(R.abs(third.negate())).isEqualTo(third);
        Ball tie = R.max(Ball.ONE, R.multiply(third, 3));
        assertThat(R.overlap(tie, Ball.ONE) && tie.isReal()).isTrue();
        assertThat(R.overlap(tie, Numbers.nudged(Ball.ONE))).isFalse();
    }

    @Test
    void survivesSizesBeyondItsRange() {
        Ball tiny = ElementaryFunctions.exp(R, Ball.of(-1).shift(300));
        assertThat(tiny.isZero() || tiny.excludesZero()).isFalse();
        assertThat(R.pow(tiny, 1L << 40).upper().atMost(Mag.powerOfTwo(-1_000_000)))
                .isTrue();
        assertThat(R.pow(Ball.HALF, BigInteger.ONE.shiftLeft(80)).isZero()).isFalse();
        assertThatThrownBy(() -> ElementaryFunctions.exp(R, Ball.ONE.shift(300)))
                .isInstanceOf(Undecided.class);
        assertThatThrownBy(() -> R.pow(Ball.of(2), BigInteger.ONE.shiftLeft(80)))
                .isInstanceOf(Undecided.class);
    }

    @Test
    void printsOnlyCorrectDigits() {
        assertThat(Decimals.round(ElementaryFunctions.pi(R), 40))
                .hasToString("3.141592653589793238462643383279502884197");
        assertThat(Decimals.round(ElementaryFunctions.exp(R, Ball.of(-1000)).negate(), 8))
                .hasToString("-5.0759589E-435");
        assertThatThrownBy(() -> Decimals.round(ElementaryFunctions.pi(R), 60)).isInstanceOf(Undecided.class);
    }
}
