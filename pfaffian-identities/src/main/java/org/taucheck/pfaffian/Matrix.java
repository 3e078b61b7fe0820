package org.taucheck.pfaffian;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.lattice.Ring;

/**
 * An immutable square matrix. Rows and columns are numbered from 0.
 *
 * @param <E> the type of the entries
 */
public final class Matrix<E> {
    /**
     * Gives the entry in each row and column.
     *
     * @param <E> the type of the entries
     */
    @FunctionalInterface
    public interface Entries<E> {
        /** Returns the entry in row {@code i} and column {@code j}. */
        E at(int i, int j);
    }

    private final List<List<E>> rows;
    private final boolean builtSkew;

    private Matrix(int order, Entries<E> entries, boolean builtSkew) {
        if (order < 0) {
            throw new IllegalArgumentException("the order of a matrix cannot be " + order);
        }
        this.builtSkew = builtSkew;
        this.rows = new ArrayList<>(order);
        for (int i = 0; i < order; i++) {
            List<E> row = new ArrayList<>(order);
            for (int j = 0; j < order; j++) {
                row.add(Objects.requireNonNull(entries.at(i, j)));
            }
            rows.add(row);
        }
    }

    /** Returns the matrix with the given entries, each of which is read once. */
    public static <E> Matrix<E> of(int order, Entries<E> entries) {
        return new Matrix<>(order, entries, false);
    }

    /** Returns the skew-symmetric matrix with the given entries above the diagonal. It reads those with i &lt; j, once. */
    public static <E> Matrix<E> skew(Ring<E> ring, int order, Entries<E> upper) {
        E zero = ring.zero();
        Matrix<E> triangle = of(order, (i, j) -> i < j ? upper.at(i, j) : zero);
        return new Matrix<>(order, (i, j) -> i <= j ? triangle.get(i, j) : ring.negate(triangle.get(j, i)), true);
    }

    /** Returns the number of rows, and of columns. */
    public int order() {
        return rows.size();
    }

    /** Returns the entry in row {@code i} and column {@code j}. */
    public E get(int i, int j) {
        return rows.get(i).get(j);
    }

    /** Throws {@link IllegalArgumentException} unless the matrix is skew-symmetric with a zero diagonal. */
    void requireSkew(Ring<E> ring) {
        if (builtSkew || !Capabilities.of(ring).comparesValues()) {
            return;
        }
        for (int i = 0; i < order(); i++) {
            for (int j = i; j < order(); j++) {
                if (!ring.isZero(i == j ? get(i, i) : ring.add(get(i, j), get(j, i)))) {
                    throw new IllegalArgumentException(
                            "a Pfaffian needs a skew-symmetric matrix; see the entry (" + i + ", " + j + ")");
                }
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix<?> matrix && rows.equals(matrix.rows);
    }

    @Override
    public int hashCode() {
        return rows.hashCode();
    }

    @Override
    public String toString() {
        return rows.toString();
    }
}
