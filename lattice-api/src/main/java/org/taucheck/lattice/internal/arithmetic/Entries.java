package org.taucheck.lattice.internal.arithmetic;

/**
 * Gives the entries of a matrix by position, counted from 0.
 *
 * @param <E> the type of the entries
 */
@FunctionalInterface
public interface Entries<E> {
    /** Returns the entry in row {@code i} and column {@code j}. */
    E at(int i, int j);
}
