package org.taucheck.lattice.internal.minors;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.taucheck.lattice.Ring;
import org.taucheck.lattice.internal.arithmetic.Entries;
import org.taucheck.lattice.internal.arithmetic.Row;

/** The determinant by elimination of the last row and column, with a unit as the pivot. */
final class GaussianElimination<E> {
    private final Ring<E> ring;
    private final Effort effort;
    private final List<Row<E>> rows = new ArrayList<>();
    private E product;

    GaussianElimination(Ring<E> ring, Effort effort, int order, Entries<E> entries) {
        this.ring = ring;
        this.effort = effort;
        this.product = ring.one();
        for (int i = 0; i < order; i++) {
            Row<E> row = Row.zeros(ring, order);
            for (int j = 0; j < order; j++) {
                row.set(j, entries.at(i, j));
            }
            rows.add(row);
        }
    }

    E determinant() {
        for (int size = rows.size(); size > 0; size--) {
            effort.spend(Row.steps(ring, (long) size * size));
            if (lastColumnIsZero(size)) {
                return ring.zero();
            } else if (!placePivot(size)) {
                return ring.multiply(product, DivisionFree.determinant(ring, effort, size, this::get));
            }
            eliminate(size - 1);
        }
        return product;
    }

    private void eliminate(int last) {
        Row<E> pivotRow = rows.get(last);
        product = ring.multiply(product, pivotRow.get(last));
        E factor = ring.negate(ring.inverse(pivotRow.get(last)));
        E zero = ring.zero();
        for (int i = 0; i < last; i++) {
            if (!ring.isZero(get(i, last))) {
                rows.get(i).addMultiples(ring.multiply(get(i, last), factor), pivotRow, zero, pivotRow, 0, last);
            }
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
