package org.taucheck.notation.internal.eval;

import org.taucheck.lattice.Ring;
import org.taucheck.pfaffian.Matrix;

/**
 * A ring whose elements are formulae, in which a determinant or a Pfaffian is one step. It cannot compare values, so
 * the evaluator skips its checks on skewness and on flows there: evaluate over a prime field first.
 *
 * @param <E> the type of the formulae
 */
public interface Recording<E> extends Ring<E> {
    /** Returns the determinant of a matrix, or the Pfaffian of the entries above its diagonal. */
    E minor(boolean pfaffian, int order, Matrix.Entries<E> entries);
}
