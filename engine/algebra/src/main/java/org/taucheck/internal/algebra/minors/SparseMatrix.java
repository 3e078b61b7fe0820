package org.taucheck.internal.algebra.minors;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.algebra.work.Deadline;

/**
 * The entries of a matrix that is nearly all zeros, as a graph: each entry joins two vertices. For a Pfaffian they are
 * its indices. A determinant is the Pfaffian of its rows and then its columns backwards.
 *
 * @param <E> the type of the entries
 * @param shape which value is wanted
 * @param order the number of rows
 * @param entries those that are not zero, row by row; of a skew matrix, those above the diagonal
 */
record SparseMatrix<E>(Shape shape, int order, List<Entry<E>> entries) {
    /** Below this order, or above one entry in so many, the vector instructions of dense rows win. */
    private static final int LEAST_ORDER = 64;

    static final int SPARSITY = 16;

    /** One entry. */
    record Entry<E>(int row, int column, E value) {}

    /** Returns the matrix, or null as soon as it proves too small or too dense to gain by this form. */
    static <E> @Nullable SparseMatrix<E> of(Shape shape, int order, Entries<E> entries, Predicate<E> isZero) {
        if (order < LEAST_ORDER) {
            return null;
        }
        long most = (long) order * order / shape.rowsPerPivot() / SPARSITY;
        List<Entry<E>> found = new ArrayList<>();
        long read = 0;
        for (int i = 0; i < order; i++) {
            Deadline.check();
            for (int j = shape.firstColumn(i); j < order; j++, read++) {
                E value = entries.at(i, j);
                if (!isZero.test(value)) {
                    found.add(new Entry<>(i, j, value));
                }
            }
            // A few full rows are a border; more of them, and the rest is likely to be full too.
            if (found.size() > most || (i >= SPARSITY && found.size() > read / 2)) {
                return null;
            }
        }
        return new SparseMatrix<>(shape, order, found);
    }

    int vertices() {
        return shape == Shape.SKEW ? order : 2 * order;
    }

    int columnVertex(int column) {
        return shape == Shape.SKEW ? column : 2 * order - 1 - column;
    }
}
