package org.taucheck.internal.exact.roots;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.rings.RingLaws;
import org.taucheck.internal.evaluator.circuit.Circuit;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.Gate;
import org.taucheck.internal.evaluator.circuit.Probes;

/** Holds the arithmetic of roots against the ring laws and against complex numbers. */
class SurdsTest {
    private final Circuit circuit = new Circuit(100_000, 5_000_000, Limit.FIXED);
    private final Probes probes = new Probes(circuit);

    private Gate sqrt(Gate radicand) {
        return circuit.apply(Elementary.SQRT, radicand);
    }

    private void assertLaws(Gate... generators) {
        new Lowering(circuit, probes).run(values -> {
            RingLaws.assertObeyedUpTo(
                    (a, b) ->
                            values.ring.subtract(a, b).parts().values().stream().allMatch(probes::seemsZero),
                    values.ring,
                    Stream.of(generators).map(values::of).toList());
            return values;
        });
    }

    @Test
    void rootsOfNumbersAndOfUnityObeyTheLaws() {
        assertLaws(circuit.add(sqrt(circuit.of(-6)), circuit.one()), circuit.unity(new BigFraction(1, 3)));
    }

    @Test
    void nestedRootsOfGenericValuesObeyThem() {
        Gate root = sqrt(circuit.draw().value("a"));
        assertLaws(root, sqrt(circuit.add(root, circuit.draw().value("b"))));
    }

    private record Constant(Gate exact, Complex rounded) {}

    private Constant constant(Random random, int depth) {
        if (depth == 0) {
            int number = random.nextInt(31) - 15;
            BigFraction turn = new BigFraction(
                    random.nextInt(24), List.of(3, 4, 5, 8, 9, 12).get(random.nextInt(6)));
            return random.nextBoolean()
                    ? new Constant(sqrt(circuit.of(new BigFraction(number, 2))), new Complex(number / 2.0).sqrt())
                    : new Constant(circuit.unity(turn), CyclotomyTest.point(turn));
        }
        Constant a = constant(random, depth - 1);
        Constant b = constant(random, random.nextInt(depth));
        return switch (random.nextInt(b.rounded.norm() < 1e-6 ? 2 : 3)) {
            case 0 -> new Constant(circuit.subtract(a.exact, b.exact), a.rounded.subtract(b.rounded));
            case 1 -> new Constant(circuit.multiply(a.exact, b.exact), a.rounded.multiply(b.rounded));
            default -> new Constant(circuit.divide(a.exact, b.exact), a.rounded.divide(b.rounded));
        };
    }

    private static Complex rounded(Surd value) {
        return value.parts().entrySet().stream()
                .map(part -> CyclotomyTest.point(part.getKey().turn())
                        .multiply(Math.sqrt(part.getKey().number().doubleValue()))
                        .multiply(
                                Objects.requireNonNull(part.getValue().number()).doubleValue()))
                .reduce(Complex.ZERO, Complex::add);
    }

    @Test
    void constantsAreTheComplexNumbersThatTheyShouldBe() {
        Random random = new Random(2);
        for (int run = 0; run < 300; run++) {
            Constant constant = constant(random, 1 + run % 3);
            Surd value = new Lowering(circuit, probes).run(values -> values.of(constant.exact));
            assertThat(rounded(value).subtract(constant.rounded).norm())
                    .as("run %d", run)
                    .isLessThan(1e-7 * (1 + constant.rounded.norm()));
            assertThat(value.parts().isEmpty()).as("run %d", run).isEqualTo(constant.rounded.norm() < 1e-9);
        }
    }

    @Test
    void aGaussSumIsTheRootThatGaussFoundAndNotItsNegative() {
        for (int order = 3; order < 40; order += 2) {
            Gate sum = circuit.zero();
            for (int k = 0; k < order; k++) {
                sum = circuit.add(sum, circuit.unity(new BigFraction(k * k, order)));
            }
            Gate root = sqrt(circuit.of(order % 4 == 1 ? order : -order));
            assertThat(new Lowering(circuit, probes).isZero(circuit.subtract(root, sum)))
                    .isTrue();
            assertThat(new Lowering(circuit, probes).isZero(circuit.add(root, sum)))
                    .isFalse();
        }
    }
}
