package org.taucheck.pfaffian;

import org.taucheck.lattice.Ring;
import org.taucheck.pfaffian.internal.Effort;
import org.taucheck.pfaffian.internal.Kernels;

/** The determinant of a matrix over any ring. */
public final class Determinants {
    private Determinants() {}

    /** Returns the determinant, by the method that suits the ring and the order. Order 0 gives 1. */
    public static <E> E of(Ring<E> ring, Matrix<E> matrix) {
        return new Kernels<>(ring, Effort.UNLIMITED).determinant(matrix.order(), matrix::get);
    }
}
