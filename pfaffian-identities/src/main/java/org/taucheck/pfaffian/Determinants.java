package org.taucheck.pfaffian;

import org.taucheck.internal.algebra.minors.Minors;
import org.taucheck.lattice.Ring;

/** The determinant of a matrix over any ring. */
public final class Determinants {
    private Determinants() {}

    /** Returns the determinant, by the method that suits the ring and the order. Order 0 gives 1. */
    public static <E> E of(Ring<E> ring, Matrix<E> matrix) {
        return Minors.over(ring).determinant(matrix.order(), matrix::get);
    }
}
