package org.taucheck.pfaffian;

import org.taucheck.internal.algebra.minors.Minors;
import org.taucheck.lattice.Ring;

/**
 * The Pfaffian of a skew-symmetric matrix over any ring. Odd order gives 0, and order 0 gives 1. Each method throws
 * {@link IllegalArgumentException} if the matrix is not skew-symmetric.
 */
public final class Pfaffians {
    private Pfaffians() {}

    /** Returns the Pfaffian, by the method that suits the ring and the order. */
    public static <E> E of(Ring<E> ring, Matrix<E> matrix) {
        matrix.requireSkew(ring);
        return Minors.over(ring).pfaffian(matrix.order(), matrix::get);
    }

    /**
     * Expands along the first row, with no division, computing each minor once. The time is exponential in the order.
     *
     * @throws org.taucheck.lattice.LimitException if there are millions of minors
     */
    public static <E> E byExpansion(Ring<E> ring, Matrix<E> matrix) {
        matrix.requireSkew(ring);
        return Minors.over(ring).pfaffianByExpansion(matrix.order(), matrix::get);
    }

    /**
     * Eliminates with pivoting, in O(n^3) operations over a field. In other rings, a remainder that has no invertible
     * entry takes O(n^4) operations and no division.
     */
    public static <E> E byElimination(Ring<E> ring, Matrix<E> matrix) {
        matrix.requireSkew(ring);
        return Minors.over(ring).pfaffianByElimination(matrix.order(), matrix::get);
    }
}
