package org.taucheck.internal.algebra.rings;

import java.util.List;

/**
 * Gives the entries of a matrix by position, counted from 0.
 *
 * @param <E> the type of the entries
 */
@FunctionalInterface
public interface Entries<E> {
    /** Returns the entry in row {@code i} and column {@code j}. */
    E at(int i, int j);

    /** Sets the elements [from, to) of a row to those of row {@code i}. */
    default void readRow(int i, int from, int to, Row<E> into) {
        for (int j = from; j < to; j++) {
            into.set(j, at(i, j));
        }
    }

    /** Sets the first {@code count} elements of a row to those of column {@code j}. */
    default void readColumn(int j, int count, Row<E> into) {
        for (int i = 0; i < count; i++) {
            into.set(i, at(i, j));
        }
    }

    /** Returns the entries of some rows. */
    static <E> Entries<E> of(List<Row<E>> rows) {
        return new Entries<>() {
            @Override
            public E at(int i, int j) {
                return rows.get(i).get(j);
            }

            @Override
            public void readRow(int i, int from, int to, Row<E> into) {
                into.copy(from, rows.get(i), from, to - from);
            }
        };
    }
}
