package org.taucheck.proofs.internal.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.proofs.Checks;
import org.taucheck.verification.Verdict;

/** An exception is planted beyond the stated sites of a true file. The evaluator confirms it, and the checker must not prove it. */
class PlantedExceptionsTest {
    private static final String MINORS = "random a(i, j)\nclaim c: dkp(tau) for n in 1..LAST, k in 0..1, l in 0..1\n";
    private static final String TAU = "tau(n, k, l) = det(a(k+i, l+j) for i in 0..n-1, j in 0..n-1)\n";
    private static final String STEPS = """
            param b
            random f(i, s)
            tau(n, l) = det(g(i, j, l) for i in 1..n, j in 0..n-1)
            border(i, j, n, l) = (-b)^j if i == n + 1
            border(i, j, n, l) = g(i, j, l)
            claim c: tau(n, l+1) = (-1)^n*det(border(i, j, n, l) for i in 1..n+1, j in 0..n) for n in 1..LAST, l in 0..LAST
            g(i, s, 0) = f(i, s)
            """;
    private static final String STEP = "g(i, s, l) = b*g(i, s, l-1) + g(i, s+1, l-1)\n";

    /** Each is a place, a true file, and that file with an exception at FAR. */
    private record Planting(String place, String sound, String planted) {}

    private static Planting in(String place, String common, String sound, String planted) {
        return new Planting(place, common + sound, common + planted);
    }

    private static final List<Planting> PLANTINGS = List.of(
            in("a clause", MINORS, TAU, "tau(FAR, k, l) = 0\n" + TAU),
            in("a guard", MINORS, TAU, "tau(n, k, l) = 1 if n > FAR and odd(k)\n" + TAU),
            in("a guard on a remainder", MINORS, TAU, "tau(n, k, l) = 1 if mod(n, FAR + 1) == FAR\n" + TAU),
            in("an entry", MINORS, TAU, TAU.replace("l+j)", "l+j) + delta(i, FAR)*delta(j, 0)")),
            in("an entry off the diagonal", MINORS, TAU, TAU.replace("l+j)", "l+j) + delta(i - j, FAR)")),
            in(
                    "an entry's own clause",
                    MINORS,
                    TAU,
                    "e(FAR, j, k, l) = 1\ne(i, j, k, l) = a(k+i, l+j)\n" + TAU.replace("a(k+i, l+j)", "e(i, j, k, l)")),
            in("a range", MINORS, TAU, TAU.replace("0..n-1", "0..min(n, FAR)-1")),
            in("an index", MINORS, TAU, TAU.replace("k+i", "k+i+div(i, FAR)")),
            in("a coefficient", MINORS, TAU, TAU.replace("= det", "= (1 + binomial(n, FAR))*det")),
            in(
                    "a coefficient with a factorial",
                    MINORS,
                    TAU,
                    TAU.replace("= det", "= factorial(max(n - FAR, 0) + 1)*det")),
            in("a step's clause", STEPS, STEP, "g(i, s, FAR) = g(i, s, FAR-1)\n" + STEP),
            in("a step's coefficient", STEPS, STEP, STEP.replace("b*", "(b + binomial(l, FAR))*")),
            in("a step's far column", STEPS, STEP, "g(i, s, l) = g(i, s, l-1) if s == FAR\n" + STEP),
            in("a step's far row", STEPS, STEP, STEP.replace("b*", "(b + delta(i, FAR))*")),
            in(
                    "a sum",
                    "random u(i)\n",
                    "claim c: sum(u(i) - u(i-1) for i in 1..n) = u(n) - u(0) for n in 0..LAST\n",
                    "claim c: sum(u(i) - u(i-1) for i in 1..n if i != FAR) = u(n) - u(0) for n in 0..LAST\n"),
            in(
                    "a flow",
                    "random c(s)\nh(n) = det(c(i+j) for i in 0..n-1, j in 0..n-1)\nclaim d: hirota(h(n), h(n), t, t) = 2*h(n+1)*h(n-1) for n in 1..LAST\n",
                    "flow t: c(s) = c(s+1)\n",
                    "flow t: c(FAR) = 0\nflow t: c(s) = c(s+1)\n"));

    /** The checker goes through many cases before it gives these up. */
    private static final Set<String> SLOW = Set.of(
            "a clause",
            "a guard",
            "a guard on a remainder",
            "an entry's own clause",
            "a range",
            "a coefficient with a factorial");

    @TestFactory
    Stream<DynamicTest> noExceptionIsOverlooked() {
        return plantings().filter(test -> !isSlow(test));
    }

    @Tag("sweep")
    @TestFactory
    Stream<DynamicTest> norIsOneThatTakesManyCases() {
        return plantings().filter(PlantedExceptionsTest::isSlow);
    }

    private static boolean isSlow(DynamicTest test) {
        return SLOW.contains(test.getDisplayName().replaceFirst(" at \\d+$", ""));
    }

    private static Stream<DynamicTest> plantings() {
        Random random = new Random(20_260_101);
        return PLANTINGS.stream().map(planting -> {
            int far = 7 + random.nextInt(6);
            String planted = planting.planted.replace("FAR", Integer.toString(far));
            return DynamicTest.dynamicTest(planting.place + " at " + far, () -> {
                assertThat(Checks.proves(planting.sound.replace("LAST", "2"))).isTrue();
                assertThat(Checks.checked(planted.replace("LAST", "2"))).isEqualTo(Verdict.Outcome.HOLDS);
                assertThat(Checks.checked(planted.replace("LAST", Integer.toString(far + 3))))
                        .isEqualTo(Verdict.Outcome.FAILS);
                assertThat(Checks.proves(planted.replace("LAST", "2"))).isFalse();
            });
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "delta(n, 1000000)",
                "div(n, 1000000)",
                "max(n - 1000000, 0)",
                "binomial(n, 1000000)",
                "sum(1 for i in 1000000..n)"
            })
    void anExceptionBeyondEverySampleIsNotOverlooked(String exception) {
        String text = "param x\nclaim c: x + " + exception + " = x for n in 0..3";
        assertThat(Checks.checked(text)).isEqualTo(Verdict.Outcome.HOLDS);
        assertThat(Checks.proves(text)).isFalse();
    }
}
