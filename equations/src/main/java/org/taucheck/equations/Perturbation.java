package org.taucheck.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.Ring;
import org.taucheck.pfaffian.Matrix;

/**
 * The lambda-determinant as a limit. Row operations would change it, so a zero divisor is gone round by condensing
 * A + epsilon G over Laurent series, for a random matrix G.
 */
final class Perturbation {
    private static final long SEED = 1986;
    private static final int BITS_OF_A_DIRECTION = 30;

    private Perturbation() {}

    static <E> E lambdaDeterminant(Problem<E> problem, Trace<E> trace) {
        try {
            return Scheme.LAMBDA.condense(problem, trace);
        } catch (ZeroDivisor zero) {
            trace.detour(zero.getMessage() + "; taking the limit of a formal perturbation, whose layers are not shown");
        }
        Ring<E> ring = problem.ring();
        Random random = new Random(SEED);
        double size = 1 << BITS_OF_A_DIRECTION;
        long prime = ExtensionField.characteristicBelow(ring, size);
        if (prime == 0) {
            return limit(problem, () -> ring.of(random.nextInt(1 << BITS_OF_A_DIRECTION)));
        }
        ExtensionField<E> larger = ExtensionField.of(ring, prime, size);
        return limit(problem.map(larger, larger::embed), () -> larger.random(random))
                .get(0);
    }

    /** The lambda-determinant is a polynomial divided by inner entries, so only a 0 among those can spoil the limit. */
    private static <E> E limit(Problem<E> problem, Supplier<E> random) {
        List<String> zeros = innerZeros(problem);
        E limit = limitAlong(problem, direction(problem, random)).orElseThrow(() -> noValue("a pole", zeros));
        if (!zeros.isEmpty() && !limitAlong(problem, direction(problem, random)).equals(Optional.of(limit))) {
            throw noValue("a pole at which its limit depends on the direction of approach", zeros);
        }
        return limit;
    }

    private static <E> List<String> innerZeros(Problem<E> problem) {
        List<String> zeros = new ArrayList<>();
        for (int i = 1; i + 1 < problem.order(); i++) {
            for (int j = 1; j + 1 < problem.order(); j++) {
                if (problem.ring().isZero(problem.matrix().get(i, j))) {
                    zeros.add("row " + (i + 1) + ", column " + (j + 1));
                }
            }
        }
        return zeros;
    }

    private static InputException noValue(String kind, List<String> zeros) {
        return new InputException("the lambda-determinant has " + kind + ": it divides by the inner entries of this "
                + "matrix, and " + (zeros.size() == 1 ? "the one at " : zeros.size() + " of them, the first at ")
                + zeros.get(0) + (zeros.size() == 1 ? " is 0" : ", are 0")
                + ". Change that, or take lambda = -1 for the determinant");
    }

    /** Returns a G that itself condenses. No divisor then vanishes on the whole line, so more terms always help. */
    private static <E> Matrix<E> direction(Problem<E> problem, Supplier<E> random) {
        while (true) {
            List<E> entries = Stream.generate(random)
                    .limit((long) problem.order() * problem.order())
                    .toList();
            Matrix<E> direction = Matrix.of(problem.order(), (i, j) -> entries.get(i * problem.order() + j));
            if (apex(problem.with(direction)).isPresent()) {
                return direction;
            }
        }
    }

    /** Returns the limit, or nothing if it is infinite. */
    private static <E> Optional<E> limitAlong(Problem<E> problem, Matrix<E> direction) {
        for (int terms = 1; ; terms *= 2) {
            TruncatedSeries<E> series = new TruncatedSeries<>(problem.ring(), terms);
            Problem<TruncatedSeries.Value<E>> perturbed = new Problem<>(
                    series,
                    Matrix.of(
                            problem.order(),
                            (i, j) -> series.line(problem.matrix().get(i, j), direction.get(i, j))),
                    series.line(problem.lam(), problem.ring().zero()),
                    List.of());
            Optional<TruncatedSeries.Value<E>> apex = apex(perturbed);
            if (apex.isPresent() && apex.get().lowest() < 0 && series.isUnit(apex.get())) {
                return Optional.empty();
            } else if (apex.isPresent() && apex.get().horizon() > 0) {
                return Optional.of(series.coefficient(apex.get(), 0));
            }
        }
    }

    /** Returns the plain condensation's value, or nothing if some divisor has no known inverse. */
    private static <E> Optional<E> apex(Problem<E> problem) {
        try {
            return Optional.of(Scheme.LAMBDA.condense(problem, Trace.silent()));
        } catch (ZeroDivisor e) {
            return Optional.empty();
        }
    }
}
