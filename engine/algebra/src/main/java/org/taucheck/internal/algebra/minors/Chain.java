package org.taucheck.internal.algebra.minors;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.algebra.rings.Row;

/**
 * An elimination that can be extended and cut back a pivot at a time. Any minor that contains the first pivots is their
 * product times the value of the Schur complement of its other labels, and one more label costs O(n^2).
 *
 * <p>The entry (x, y) of the Schur complement is a(x, y) + w(x) . v(y), where v is a reduced vector (see {@link ReducedVectors})
 * and the multipliers w are -v divided by the pivots. For a Pfaffian, a pivot is the 2 x 2 block of two labels, and
 * the rows and the columns are one side. Sizes count rows.
 */
final class Chain<E> {
    /** Up to this many rows are cheap to finish, or to give up, without a new chain. */
    static final int FEW = 6;

    private static final int PREFERRED_COLUMNS = 2;

    private final Shape shape;
    private final CommutativeRing<E> ring;
    private final Effort effort;
    private final ReducedVectors<E> rows;
    private final ReducedVectors<E> columns;

    /** For each pivot, the product of the pivots up to it. */
    private final List<E> products = new ArrayList<>();

    /** What turns a reduced vector into multipliers: minus each pivot's inverse, and for a Pfaffian the inverse before it. */
    private Row<E> factors;

    Chain(Shape shape, CommutativeRing<E> ring, Effort effort) {
        this(shape, ring, effort, new ReducedVectors<>(ring), new ReducedVectors<>(ring));
    }

    private Chain(
            Shape shape, CommutativeRing<E> ring, Effort effort, ReducedVectors<E> rows, ReducedVectors<E> columns) {
        this.shape = shape;
        this.ring = ring;
        this.effort = effort;
        this.factors = Row.zeros(ring, 0);
        this.rows = rows;
        this.columns = shape == Shape.SKEW ? rows : columns;
    }

    int size() {
        return products.size() * shape.rowsPerPivot();
    }

    /** Returns the labels of the pivots. */
    Minor labels() {
        return Minor.of(shape, rows.pivotsThen(size(), LabelSet.EMPTY), columns.pivotsThen(size(), LabelSet.EMPTY));
    }

    private Minor rest(Minor minor, int size) {
        LabelSet otherRows = rows.outside(minor.rows(), size);
        return new Minor(otherRows, shape == Shape.SKEW ? otherRows : columns.outside(minor.columns(), size));
    }

    /** Returns the size of the longest start of the chain that lies inside a minor. */
    int sizeInside(Minor minor) {
        int size = 0;
        while (size < size()
                && minor.rows().contains(rows.pivot(size))
                && minor.columns().contains(columns.pivot(size))) {
            size++;
        }
        return size - size % shape.rowsPerPivot();
    }

    /** Returns an independent copy of the first pivots. */
    Chain<E> copy(int size) {
        ReducedVectors<E> rowsCopy = rows.copy(size);
        Chain<E> copy = new Chain<>(shape, ring, effort, rowsCopy, shape == Shape.SKEW ? rowsCopy : columns.copy(size));
        copy.factors = factors.resized(size);
        copy.products.addAll(products.subList(0, size / shape.rowsPerPivot()));
        return copy;
    }

    /** Keeps only the first pivots. */
    void truncate(int size) {

        products.subList(size / shape.rowsPerPivot(), products.size()).clear();
        rows.truncate(size);
        columns.truncate(size);
    }

    /** Forgets the labels from {@code label} up, whose entries have changed. None of them may be a pivot. */
    void forgetFrom(long label) {
        rows.forgetFrom(label);
        columns.forgetFrom(label);
    }

    /**
     * Takes as many pivots as it can from the rest of a minor that contains the whole chain. Labels near the dropped
     * ones are taken last.
     *
     * @return false if it met a zero row, which makes the minor zero; some entries may then be unread
     */
    boolean extend(Minor minor, Minor dropped, LabelEntries<E> entries) {
        Minor rest = rest(minor, size());
        List<Long> freeRows = rest.rows().mostLastingFirst(dropped.rows());
        List<Long> freeColumns = shape == Shape.SKEW ? freeRows : rest.columns().mostLastingFirst(dropped.columns());
        List<Long> stuck = new ArrayList<>();
        int lastFound = 0;
        while (!freeRows.isEmpty()) {
            long row = freeRows.remove(0);
            Row<E> w = rowMultipliers(row, size(), entries);
            boolean zero = shape == Shape.SQUARE || stuck.isEmpty();
            boolean found = false;
            for (int tried = 0; tried < freeColumns.size() && !found; tried++) {
                int place = searchOrder(tried, lastFound, freeColumns.size());
                E entry = complement(row, w, freeColumns.get(place), size(), entries);
                zero &= ring.isZero(entry);
                found = ring.isUnit(entry);
                if (found) {
                    append(row, w, freeColumns.remove(place), entry, entries);
                    lastFound = place;
                }
            }
            if (!found && zero) {
                return false;
            } else if (!found) {
                stuck.add(row);
            }
        }
        return true;
    }

    /**
     * Returns the place of the next column to try as a pivot. The first two free columns come first, because later
     * minors are likeliest to keep them. If both give zeros, the matrix is probably made of blocks, and this row's
     * block starts near the last pivot found: the other columns are tried in a circle from just before that one.
     */
    private static int searchOrder(int tried, int lastFound, int count) {
        if (tried < PREFERRED_COLUMNS) {
            return tried;
        }
        int others = count - PREFERRED_COLUMNS;
        int justBeforeLast = Math.max(0, lastFound - PREFERRED_COLUMNS - 1);
        return PREFERRED_COLUMNS + (justBeforeLast + tried - PREFERRED_COLUMNS) % others;
    }

    /** Returns the value of a minor, with its labels ascending, that contains the first {@code size} rows of the chain. */
    E value(Minor minor, int size, LabelEntries<E> entries) {
        Minor rest = rest(minor, size);
        long[] rowOrder = rows.pivotsThen(size, rest.rows());
        long[] columnOrder = shape == Shape.SKEW ? rowOrder : columns.pivotsThen(size, rest.columns());
        E value = value(rest.rows().ascending(), rest.columns().ascending(), size, entries);
        return minor.isOdd(shape, rowOrder, columnOrder) ? ring.negate(value) : value;
    }

    /** Returns the value of the minor that has the first {@code size} rows of the chain, and then some other labels. */
    E value(long[] otherRows, long[] otherColumns, int size, LabelEntries<E> entries) {
        int order = otherRows.length;
        List<Row<E>> schur = new ArrayList<>();
        for (int i = 0; i < order; i++) {
            Row<E> w = rowMultipliers(otherRows[i], size, entries);
            schur.add(Row.zeros(ring, order));
            for (int j = shape.firstColumn(i); j < order; j++) {
                schur.get(i).set(j, complement(otherRows[i], w, otherColumns[j], size, entries));
            }
        }
        rows.keepAtMost(2 * Math.max(size(), size + order) + 4 * FEW);
        columns.keepAtMost(2 * Math.max(size(), size + order) + 4 * FEW);
        return ring.multiply(product(size), new Kernels<>(ring, effort).value(shape, order, Entries.of(schur)));
    }

    /** Takes a given row and column as the next pivot, unless their entry in the Schur complement is no unit. */
    boolean append(long row, long column, LabelEntries<E> entries) {
        Row<E> w = rowMultipliers(row, size(), entries);
        E pivot = complement(row, w, column, size(), entries);
        if (ring.isUnit(pivot)) {
            append(row, w, column, pivot, entries);
        }
        return ring.isUnit(pivot);
    }

    private E product(int size) {
        return size == 0 ? ring.one() : products.get(size / shape.rowsPerPivot() - 1);
    }

    private void append(long row, Row<E> rowMultipliers, long column, E pivot, LabelEntries<E> entries) {
        int size = size();
        Row<E> columnMultipliers = multipliers(columns.reduce(column, rows, size, entries, effort), size);
        E inverse = ring.inverse(pivot);
        E product = ring.multiply(product(size), pivot);
        rows.setPivot(size, row, rowMultipliers, size);
        columns.setPivot(size + shape.rowsPerPivot() - 1, column, columnMultipliers, size);
        if (factors.length() < size + shape.rowsPerPivot()) {
            factors = factors.resized(2 * size + 2);
        }
        factors.set(size, inverse);
        factors.set(size + shape.rowsPerPivot() - 1, ring.negate(inverse));
        products.add(product);
    }

    private E complement(long row, Row<E> rowMultipliers, long column, int size, LabelEntries<E> entries) {
        Row<E> v = columns.reduce(column, rows, size, entries, effort);
        effort.spend(Row.steps(ring, size));
        return ring.add(entries.at(row, column), rowMultipliers.dot(v, size));
    }

    private Row<E> rowMultipliers(long row, int size, LabelEntries<E> entries) {
        LabelEntries<E> pivotFirst = shape == Shape.SKEW ? entries : entries.transposed();
        return multipliers(rows.reduce(row, columns, size, pivotFirst, effort), size);
    }

    private Row<E> multipliers(Row<E> v, int size) {
        Row<E> w = v.resized(size);
        for (int t = 0; shape == Shape.SKEW && t < size; t++) {
            w.copy(t, v, t ^ 1);
        }
        w.multiplyBy(factors, size);
        return w;
    }
}
