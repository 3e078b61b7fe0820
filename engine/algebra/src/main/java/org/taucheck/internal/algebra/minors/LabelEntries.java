package org.taucheck.internal.algebra.minors;

import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.algebra.rings.Row;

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

    /**
     * Sets each element t in [from, to) of a row to {@code at(x, ys[t])}, all at once. If that would be no faster, or an
     * entry has no value, it returns false, and the entries are to be read one by one.
     */
    default boolean fillRow(long x, long[] ys, int from, int to, Row<E> into) {
        return false;
    }

    /** As {@link #fillRow}, with {@code at(xs[t], y)}. */
    default boolean fillColumn(long y, long[] xs, int from, int to, Row<E> into) {
        return false;
    }

    /** Returns the entries with rows and columns exchanged. */
    default LabelEntries<E> transposed() {
        LabelEntries<E> original = this;
        return new LabelEntries<>() {
            @Override
            public E at(long x, long y) {
                return original.at(y, x);
            }

            @Override
            public boolean fillColumn(long y, long[] xs, int from, int to, Row<E> into) {
                return original.fillRow(y, xs, from, to, into);
            }
        };
    }

    /** Returns the entries at some rows and columns, by their positions in those lists. */
    default Entries<E> among(long[] xs, long[] ys) {
        LabelEntries<E> byLabel = this;
        return new Entries<>() {
            @Override
            public E at(int i, int j) {
                return byLabel.at(xs[i], ys[j]);
            }

            @Override
            public void readRow(int i, int from, int to, Row<E> into) {
                if (!byLabel.fillRow(xs[i], ys, from, to, into)) {
                    Entries.super.readRow(i, from, to, into);
                }
            }
        };
    }
}
