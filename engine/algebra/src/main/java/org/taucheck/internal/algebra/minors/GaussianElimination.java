package org.taucheck.internal.algebra.minors;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.algebra.rings.Row;

/** The determinant by elimination of the last row and column, with a unit as the pivot. */
final class GaussianElimination<E> {
    private final CommutativeRing<E> ring;
    private final Effort effort;
    private final List<Row<E>> rows = new ArrayList<>();
    private E product;

    GaussianElimination(CommutativeRing<E> ring, Effort effort, int order, Entries<E> entries) {
        this.ring = ring;
        this.effort = effort;
        this.product = ring.one();
        for (int i = 0; i < order; i++) {
            Row<E> row = Row.zeros(ring, order);
            entries.readRow(i, 0, order, row);
            rows.add(row);
        }
    }

    E determinant() {
        for (int size = rows.size(); size > 0; ) {
            effort.spend(Row.steps(ring, (long) size * size));
            if (lastColumnIsZero(size)) {
                return ring.zero();
            } else if (!placePivot(size)) {
                return ring.multiply(product, DivisionFree.determinant(ring, effort, size, this::get));
            }
            size -= eliminate(size - 1);
        }
        return product;
    }

    /**
     * Eliminates the last row, and with it the one before if that then has a unit on the diagonal: a row operation takes
     * two pivot rows at the cost of one. Returns the number of rows eliminated.
     */
    private int eliminate(int last) {
        Row<E> lastRow = rows.get(last);
        E lastFactor = takePivot(last);
        if (last > 0) {
            reduce(last - 1, last, lastFactor);
        }
        if (last < 2 || !ring.isUnit(get(last - 1, last - 1))) {
            for (int i = 0; i < last - 1; i++) {
                reduce(i, last, lastFactor);
            }
            return 1;
        }
        effort.spend(Row.steps(ring, (long) last * last));
        E factor = takePivot(last - 1);
        for (int i = 0; i < last - 1; i++) {
            E a = ring.multiply(get(i, last), lastFactor);
            E b = ring.multiply(ring.add(get(i, last - 1), ring.multiply(a, lastRow.get(last - 1))), factor);
            if (!ring.isZero(a) || !ring.isZero(b)) {
                rows.get(i).addMultiples(a, lastRow, b, rows.get(last - 1), 0, last - 1);
            }
        }
        return 2;
    }

    /** Counts a diagonal entry into the product, and returns minus its inverse. */
    private E takePivot(int index) {
        product = ring.multiply(product, get(index, index));
        return ring.negate(ring.inverse(get(index, index)));
    }

    private void reduce(int i, int pivot, E factor) {
        if (!ring.isZero(get(i, pivot))) {
            rows.get(i)
                    .addMultiples(
                            ring.multiply(get(i, pivot), factor),
                            rows.get(pivot),
                            ring.zero(),
                            rows.get(pivot),
                            0,
                            pivot);
        }
    }

    private boolean lastColumnIsZero(int size) {
        for (int i = size - 1; i >= 0; i--) {
            if (!ring.isZero(get(i, size - 1))) {
                return false;
            }
        }
        return true;
    }

    private boolean placePivot(int size) {
        int last = size - 1;
        for (int j = last; j >= 0; j--) {
            for (int i = last; i >= 0; i--) {
                if (ring.isUnit(get(i, j))) {
                    moveToCorner(i, j, last);
                    return true;
                }
            }
        }
        return false;
    }

    private void moveToCorner(int i, int j, int last) {
        Collections.swap(rows, i, last);
        if (j != last) {
            for (Row<E> row : rows.subList(0, last + 1)) {
                E kept = row.get(j);
                row.set(j, row.get(last));
                row.set(last, kept);
            }
        }
        if ((i == last) != (j == last)) {
            product = ring.negate(product);
        }
    }

    private E get(int i, int j) {
        return rows.get(i).get(j);
    }
}
