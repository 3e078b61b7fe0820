package org.taucheck.equations;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.Rationals;
import org.taucheck.lattice.Ring;
import org.taucheck.lattice.Site;
import org.taucheck.pfaffian.Matrix;

/**
 * Pfaffians and determinants by condensation, over any field, in O(N^3) operations and O(N^2) memory. Immutable.
 *
 * <pre>{@code
 * BigFraction pfaffian = Condensations.over(Rationals.FIELD).glv(matrix);
 * }</pre>
 *
 * <p>A zero divisor is gone round, so every matrix gets its value. The choices made on the way are pseudo-random with
 * a fixed seed, and so are the same in every run.
 *
 * @param <E> the type of the field's elements
 */
public final class Condensations<E> {
    /**
     * Follows a condensation.
     *
     * @param <E> the type of the field's elements
     */
    @FunctionalInterface
    public interface Listener<E> {
        /** Receives the values of {@code tau} or {@code sigma} at one n, by their sites (n, k, l) in order. */
        void layer(String field, int n, Map<Site, E> values);

        /** Receives a sentence that says why and how the plain scheme is left. Any further layers start afresh. */
        default void detour(String explanation) {}
    }

    private final Ring<E> field;
    private final @Nullable E relaxation;
    private final @Nullable List<E> alpha;
    private final Trace<E> trace;

    private Condensations(Ring<E> field, @Nullable E relaxation, @Nullable List<E> alpha, Trace<E> trace) {
        this.field = field;
        this.relaxation = relaxation;
        this.alpha = alpha;
        this.trace = trace;
    }

    /** Returns the paper's plain schemes over a field. */
    public static <E> Condensations<E> over(Ring<E> field) {
        return new Condensations<>(field, null, null, Trace.silent());
    }

    /**
     * Sets the relaxation factor of {@link #glv} (1 unless set) and {@link #toda} (-1 unless set). It changes the
     * layers, and not the result.
     *
     * @throws InputException if it is 0
     */
    public Condensations<E> relaxedBy(E lam) {
        if (field.isZero(lam)) {
            throw new InputException("the relaxation factor is 0 in the " + field
                    + ", and the scheme divides by it; choose any other value");
        }
        return new Condensations<>(field, lam, alpha, trace);
    }

    /** Sets the free parameters of {@link #glv}, one for each row (all 1 unless set). The result is the same. */
    public Condensations<E> withAlpha(List<E> values) {
        return new Condensations<>(field, relaxation, List.copyOf(values), trace);
    }

    /** Reports each layer. Over the rationals this is slower, as the work can no longer be done modulo primes. */
    public Condensations<E> tracedBy(Listener<E> listener) {
        return new Condensations<>(field, relaxation, alpha, new Trace<>(listener));
    }

    /**
     * Returns the Pfaffian by the generalised Lotka-Volterra lattice. Only entries above the diagonal are read.
     *
     * @throws IllegalArgumentException if alpha was set, and its length is not the order of the matrix
     */
    public E glv(Matrix<E> matrix) {
        if (alpha != null && alpha.size() != matrix.order()) {
            throw new IllegalArgumentException(
                    "alpha has " + alpha.size() + " values, but the matrix has " + matrix.order() + " rows");
        }
        return value(Scheme.GLV, matrix, relaxation == null ? field.one() : relaxation);
    }

    /** Returns the Pfaffian by the Toda lattice of DKP type. Only entries above the diagonal are read. */
    public E toda(Matrix<E> matrix) {
        return value(Scheme.TODA, matrix, relaxation == null ? field.of(-1) : relaxation);
    }

    /** Returns the determinant by Dodgson's condensation. */
    public E dodgson(Matrix<E> matrix) {
        return value(Scheme.DODGSON, matrix, field.of(-1));
    }

    /**
     * Returns the lambda-determinant of Robbins and Rumsey, which is the determinant at lambda = -1. Where the
     * recurrence divides by zero, the value is the limit along a line through the matrix in general position.
     *
     * @throws InputException if that limit is infinite or depends on the line, which needs a 0 inside the matrix
     */
    public E lambdaDeterminant(Matrix<E> matrix, E lambda) {
        return field.isZero(field.add(lambda, field.one()))
                ? dodgson(matrix)
                : Perturbation.lambdaDeterminant(new Problem<>(field, matrix, lambda, List.of()), trace);
    }

    private E value(Scheme scheme, Matrix<E> matrix, E lam) {
        if (scheme.isPfaffian() && matrix.order() % 2 == 1) {
            return field.zero();
        }
        Problem<E> given = new Problem<>(
                field, matrix, lam, alpha == null ? Collections.nCopies(matrix.order(), field.one()) : alpha);
        Problem<E> problem = scheme.isPfaffian() ? given.madeSkew() : given;
        return Capabilities.of(field).isRationals() && trace.isSilent()
                ? field.of(ModularCondensation.value(scheme, problem.map(Rationals.FIELD, BigFraction.class::cast)))
                : Congruences.value(scheme, problem, trace);
    }
}
