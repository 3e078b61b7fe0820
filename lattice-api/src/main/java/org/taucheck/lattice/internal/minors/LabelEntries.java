package org.taucheck.lattice.internal.minors;

/**
 * Gives the entry for a pair of labels. For a Pfaffian it must be skew: it is asked about two different labels, in
 * either order.
 *
 * @param <E> the type of the entries
 */
@FunctionalInterface
public interface LabelEntries<E> {
    /** Returns the entry in row {@code x} and column {@code y}. */
    E at(long x, long y);
}
