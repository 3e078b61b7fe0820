package org.taucheck.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.Rationals;
import org.taucheck.lattice.Ring;
import org.taucheck.pfaffian.Matrix;

/** Goes round zero divisors by random row and column operations, which keep the Pfaffian or the determinant. */
final class Congruences {
    private static final long SEED = 1866;
    private static final int MAX_ATTEMPTS = 200;

    private Congruences() {}

    static <E> E value(Scheme scheme, Problem<E> problem, Trace<E> trace) {
        try {
            return scheme.condense(problem, trace);
        } catch (ZeroDivisor zero) {
            return goRound(scheme, problem, trace, zero);
        }
    }

    private static <E> E goRound(Scheme scheme, Problem<E> problem, Trace<E> trace, ZeroDivisor zero) {
        Ring<E> ring = problem.ring();
        Capabilities<E> capabilities = Capabilities.of(ring);
        // About N^3 / 3 divisors must all be nonzero, and each is zero with a chance near 1 / (size of the field).
        double size = 4 * Math.pow(problem.order(), 3);
        long prime = ExtensionField.characteristicBelow(ring, size);
        if (prime == 0) {
            return retry(scheme, problem, trace, zero, (random, attempt) -> ring.of(integer(ring, random, attempt)));
        } else if (capabilities.number(ring.one()).isPresent()) {
            trace.detour(zero.getMessage() + ", and the field is too small to go round it; "
                    + "condensing the same entries as integers, whose layers are not shown");
            Problem<BigFraction> lifted = problem.map(
                    Rationals.FIELD, residue -> capabilities.number(residue).orElseThrow());
            // Residues that are opposite modulo p are not opposite as integers.
            return ring.of(ModularCondensation.value(scheme, scheme.isPfaffian() ? lifted.madeSkew() : lifted));
        }
        trace.detour(zero.getMessage() + ", and the field may be too small to go round it; "
                + "condensing in an extension field, whose layers are not shown");
        ExtensionField<E> larger = ExtensionField.of(ring, prime, size);
        return retry(
                        scheme,
                        problem.map(larger, larger::embed),
                        Trace.silent(),
                        zero,
                        (random, any) -> larger.random(random))
                .get(0);
    }

    /** Fractions stay readable with small multipliers, so these start small and grow with each failure. */
    private static long integer(Ring<?> ring, Random random, int attempt) {
        int bound = Capabilities.of(ring).isRationals() ? 2 << Math.min(2 * attempt, 28) : 1 << 29;
        return random.nextInt(2 * bound + 1) - (long) bound;
    }

    private static <E> E retry(
            Scheme scheme,
            Problem<E> problem,
            Trace<E> trace,
            ZeroDivisor first,
            BiFunction<Random, Integer, E> sampler) {
        Random random = new Random(SEED);
        ZeroDivisor zero = first;
        for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
            trace.detour(
                    zero.getMessage() + "; starting again after random row and column operations of determinant 1");
            int failures = attempt;
            try {
                return scheme.condense(mixed(scheme, problem, () -> sampler.apply(random, failures)), trace);
            } catch (ZeroDivisor e) {
                zero = e;
            }
        }
        throw new InputException("condensation needs a field, and met a divisor with no inverse in each of "
                + MAX_ATTEMPTS + " attempts over " + problem.ring());
    }

    private static <E> Problem<E> mixed(Scheme scheme, Problem<E> problem, Supplier<E> random) {
        Ring<E> ring = problem.ring();
        Matrix<E> matrix = mixedRows(ring, problem.matrix(), scheme.isPfaffian(), random);
        Matrix<E> mixed = scheme.isPfaffian() ? matrix : transposed(mixedRows(ring, transposed(matrix), false, random));
        return new Problem<>(
                ring,
                mixed,
                problem.lam(),
                Stream.generate(random).limit(problem.order()).toList());
    }

    private static <E> Matrix<E> transposed(Matrix<E> matrix) {
        return Matrix.of(matrix.order(), (i, j) -> matrix.get(j, i));
    }

    /** Products of three triangular matrices with unit diagonals are dense among the matrices of determinant 1. */
    private static <E> Matrix<E> mixedRows(Ring<E> ring, Matrix<E> matrix, boolean skew, Supplier<E> random) {
        int order = matrix.order();
        List<List<E>> rows = new ArrayList<>();
        for (int i = 0; i < order; i++) {
            int row = i;
            rows.add(IntStream.range(0, order)
                    .mapToObj(j -> matrix.get(row, j))
                    .collect(Collectors.toCollection(ArrayList::new)));
        }
        for (int pass = 0; pass < 3; pass++) {
            for (int i = 0; i < order; i++) {
                List<E> target = rows.get(i);
                for (int j = pass == 1 ? 0 : i + 1; j < (pass == 1 ? i : order); j++) {
                    addMultiple(ring, target, random.get(), rows.get(j));
                }
                if (skew) {
                    // The same operations on column i give what skew symmetry demands.
                    for (int j = 0; j < order; j++) {
                        rows.get(j).set(i, j == i ? ring.zero() : ring.negate(target.get(j)));
                    }
                }
            }
        }
        return Matrix.of(order, (i, j) -> rows.get(i).get(j));
    }

    private static <E> void addMultiple(Ring<E> ring, List<E> target, E factor, List<E> source) {
        for (int j = 0; j < target.size(); j++) {
            target.set(j, ring.add(target.get(j), ring.multiply(factor, source.get(j))));
        }
    }
}
