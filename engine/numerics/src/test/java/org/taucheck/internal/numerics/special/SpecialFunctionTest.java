package org.taucheck.internal.numerics.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.Jets;
import org.taucheck.internal.algebra.rings.Jets.Jet;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.Mag;
import org.taucheck.internal.numerics.balls.Numbers;
import org.taucheck.internal.numerics.balls.OutOfDomain;
import org.taucheck.internal.numerics.balls.Undecided;

class SpecialFunctionTest {
    private static final Balls R = new Balls(170);

    private static Ball value(String name, String arguments) {
        return SpecialFunction.named(name).orElseThrow().value(R, Reference.arguments(R, arguments));
    }

    private static void assertSame(Ball found, Ball expected) {
        assertThat(R.overlap(found, expected))
                .as("%s against %s", found, expected)
                .isTrue();
        assertThat(R.overlap(found, Numbers.nudged(expected)))
                .as("%s is narrow", found)
                .isFalse();
    }

    @Test
    void holdsEachReferenceAndExcludesItsTwin() throws IOException {
        List<Reference> references = Reference.stored();
        assertThat(references.stream().map(Reference::function)).contains(SpecialFunction.values());
        assertThat(references.stream().flatMap(x -> x.fault(R, new Balls(640), 160).stream()))
                .isEmpty();
    }

    /** With no guard bits, the last rounding cannot hide a bound on a tail that is too small. */
    @Test
    void holdsEachReferenceAtLowPrecision() throws IOException {
        Balls coarse = new Balls(24);
        assertThat(Reference.stored().stream().flatMap(x -> x.fault(coarse, new Balls(64), 0).stream()))
                .isEmpty();
    }

    @Test
    void aWideBallHoldsTheValuesAtItsPoints() throws IOException {
        Random random = new Random(2);
        Balls r = new Balls(48);
        Set<SpecialFunction> tried = EnumSet.noneOf(SpecialFunction.class);
        for (Reference reference : Reference.stored()) {
            SpecialFunction f = reference.function();
            int bits = 5 + random.nextInt(20);
            List<List<Ball>> wide = map(
                    Reference.arguments(r, reference.arguments()),
                    x -> random.nextInt(3) == 0 ? x : x.widen(x.upper().shift(-bits), random.nextBoolean()));
            if (f == SpecialFunction.JTHETA) {
                wide = List.of(List.of(wide.get(0).get(0).midpoint()), wide.get(1), wide.get(2));
            }
            if (random.nextInt(3) > 0 && tried.contains(f)) {
                continue;
            }
            int order = Math.min(2, reference.series().size() - 1);
            List<Ball> found;
            try {
                found = f.taylor(r, wide, f.mainArgument(), order);
            } catch (Undecided undecided) {
                continue;
            }

            tried.add(f);
            List<Ball> inside = f.taylor(r, map(wide, x -> Numbers.edgePoint(x, random)), f.mainArgument(), order);
            for (int k = 0; k <= order; k++) {
                assertThat(Numbers.holds(found.get(k), inside.get(k)))
                        .as("%s, %s: %s holds %s", reference, k, found, inside)
                        .isTrue();
            }
        }
        assertThat(tried).contains(SpecialFunction.values());
    }

    private static List<List<Ball>> map(List<List<Ball>> arguments, UnaryOperator<Ball> change) {
        return arguments.stream()
                .map(list -> list.stream().map(change).toList())
                .toList();
    }

    @Test
    void roundedArgumentsCostFewDigits() {
        for (String name : List.of("besselj", "bessely", "besseli", "besselk", "pcfd")) {
            for (String arguments : List.of("0;7/3", "2;121/3", "1/3;7/3", "1/2;121/3", "-1/3;16/3")) {
                assertThat(value(name, arguments).accuracy())
                        .as("%s(%s)", name, arguments)
                        .isGreaterThan(140);
            }
        }
        assertThat(value("jtheta", "3;1/3;-0.99").accuracy()).isGreaterThan(140);
        assertThat(value("airyai", "43/3").accuracy()).isGreaterThan(150);
    }

    @Test
    void takesAnOrderThatIsOnlyNearlyKnownToBeAnInteger() {
        Ball two = R.multiply(R.of(2, 3), 3);
        for (SpecialFunction f : List.of(SpecialFunction.BESSELJ, SpecialFunction.BESSELY, SpecialFunction.BESSELK)) {
            assertSame(f.value(R, List.of(List.of(two.negate()), List.of(R.of(7, 3)))), value(f.spelling(), "2;7/3"));
        }
    }

    @Test
    void realValuesAreKnownToBeReal() {
        for (String call : List.of(
                "gamma -7/3",
                "erf 30",
                "airyai -70",
                "airybi 2/3",
                "besselj 1/3;200",
                "bessely 0;1/3",
                "besselk 1;1/3",
                "pcfd 1/3;-40",
                "jtheta 1;1/3;9/10",
                "ellipe -3",
                "sn 5;3",
                "wp 1/3;1;2",
                "hyper 1,1;2;-30",
                "hyper 1/3;1/2;-900",
                "qpochhammer 3;-1/3")) {
            List<String> parts = Splitter.on(' ').splitToList(call);
            assertThat(value(parts.get(0), parts.get(1)).isReal()).as(call).isTrue();
        }
        assertThat(value("ellipk", "3").isReal()).isFalse();
    }

    @Test
    void refusesWhatHasNoValue() {
        assertThatThrownBy(() -> value("gamma", "-3")).isInstanceOf(ZeroDivisor.class);
        assertThatThrownBy(() -> value("wp", "0;1;1")).isInstanceOf(ZeroDivisor.class);
        assertThatThrownBy(() -> value("hyper", "1/3;-2;1/2")).isInstanceOf(ZeroDivisor.class);
        assertThatThrownBy(() -> value("hyper", "1,1;_;1/1000")).isInstanceOf(OutOfDomain.class);
        assertThatThrownBy(() -> value("hyper", "1,1;2;1")).isInstanceOf(OutOfDomain.class);
        assertThatThrownBy(() -> value("qhyper", "1/3,1/5;1/7;1/2;3")).isInstanceOf(OutOfDomain.class);
        assertThatThrownBy(() -> value("qpochhammer", "1/3;1")).isInstanceOf(OutOfDomain.class);
        assertThatThrownBy(() -> value("jtheta", "5;1;1/2")).isInstanceOf(OutOfDomain.class);
        assertThatThrownBy(() -> value("besselk", "0;0")).isInstanceOf(OutOfDomain.class);
        assertThatThrownBy(() -> value("ellipk", "1")).isInstanceOf(OutOfDomain.class);
        assertThatThrownBy(() -> value("hyper", "-3.00000000000000000000000000000000000000000000000000000001;-7;1"))
                .isInstanceOf(Undecided.class);
        List<List<Ball>> nearPole = List.of(List.of(R.multiply(R.of(-1, 3), 3)));
        assertThatThrownBy(() -> SpecialFunction.GAMMA.value(R, nearPole)).isInstanceOf(Undecided.class);
        List<List<Ball>> nearCut =
                List.of(List.of(Ball.HALF), List.of(Ball.of(-5).widen(Mag.powerOfTwo(-99), false)));
        assertThatThrownBy(() -> SpecialFunction.BESSELJ.value(R, nearCut)).isInstanceOf(Undecided.class);
    }

    @Test
    void sumsAQSeriesThatEnds() {
        // The q-binomial theorem: (z/q^2; q)_2.
        assertSame(value("qhyper", "4;_;1/2;3"), Ball.of(55));
    }

    @Test
    void expandsAtZero() {
        List<Ball> sigma = SpecialFunction.WSIGMA.taylor(R, Reference.arguments(R, "0;3;5"), 0, 7);
        assertSame(sigma.get(5), R.of(-3, 240));
        assertSame(sigma.get(7), R.of(-5, 840));
        List<Ball> theta = SpecialFunction.JTHETA.taylor(R, Reference.arguments(R, "4;0;0"), 2, 4);
        assertThat(theta).containsExactly(Ball.ONE, Ball.of(-2), Ball.ZERO, Ball.ZERO, Ball.of(2));
    }

    /** Differences at a far higher precision are the oracle. */
    @Test
    void jetsGiveMixedDerivatives() {
        Jets<Ball> jets = Jets.over(R, steps -> {}, 1, 2);
        Jet<Ball> s = jets.build(n -> n[1] > 0 ? Ball.ZERO : n[0] == 0 ? Ball.of(3) : Ball.ONE);
        Jet<Ball> t = jets.build(n -> n[0] > 0 || n[1] > 1 ? Ball.ZERO : n[1] == 0 ? Ball.HALF : Ball.ONE);
        Balls fine = Numbers.FINE;
        for (SpecialFunction f : List.of(SpecialFunction.JTHETA, SpecialFunction.POWER)) {
            int skip = 3 - f.arity();
            List<List<Jet<Ball>>> arguments = List.of(List.of(jets.one()), List.of(jets.multiply(s, t)), List.of(t));
            Ball difference = Ball.ZERO;
            for (int i = 0; i < 2; i++) {
                for (int j = 0; j < 3; j++) {
                    Ball y = fine.add(Ball.HALF, Ball.of(j).shift(-200));
                    Ball x = fine.multiply(fine.add(Ball.of(i).shift(-200), 3), y);
                    Ball value = f.value(
                            fine,
                            List.of(List.of(Ball.ONE), List.of(x), List.of(y)).subList(skip, 3));
                    difference = fine.add(difference, fine.multiply(value, (2L * i - 1) * (j == 1 ? -2 : 1)));
                }
            }
            assertSame(jets.derivative(f.apply(R, jets, arguments.subList(skip, 3)), 1, 2), difference.shift(600));
        }
        assertThatThrownBy(() -> SpecialFunction.BESSELJ.apply(R, jets, List.of(List.of(s), List.of(t))))
                .isInstanceOf(NoDerivative.class)
                .hasMessage("besselj cannot be differentiated in its argument nu");
    }
}
