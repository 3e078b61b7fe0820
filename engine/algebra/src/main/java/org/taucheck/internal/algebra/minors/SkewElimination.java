package org.taucheck.internal.algebra.minors;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.algebra.rings.Row;

/**
 * The Pfaffian by elimination of the last two indices at a time, in n^3/6 multiply-adds. With pivot a(x, y), the entry
 * a(i, j) becomes Pf(i, j, x, y) / a(x, y).
 */
final class SkewElimination<E> {
    private final CommutativeRing<E> ring;
    private final Effort effort;

    /** Column j holds a(0, j), ..., a(j - 1, j). Working from the end keeps every inner loop starting at 0. */
    private final List<Row<E>> columns = new ArrayList<>();

    private E product;

    /** The order must be even. */
    SkewElimination(CommutativeRing<E> ring, Effort effort, int order, Entries<E> upper) {
        this.ring = ring;
        this.effort = effort;
        this.product = ring.one();
        for (int j = 0; j < order; j++) {
            columns.add(column(ring, upper, j));
        }
    }

    private static <E> Row<E> column(CommutativeRing<E> ring, Entries<E> upper, int j) {
        Row<E> column = Row.zeros(ring, j);
        upper.readColumn(j, j, column);
        return column;
    }

    E pfaffian() {
        for (int size = columns.size(); size > 0; size -= 2) {
            effort.spend(Row.steps(ring, (long) size * size));
            if (!placePivot(size)) {
                return lastColumnIsZero(size)
                        ? ring.zero()
                        : ring.multiply(product, DivisionFree.pfaffian(ring, effort, size, this::get));
            }
            eliminate(size - 2);
        }
        return product;
    }

    private void eliminate(int rest) {
        Row<E> x = columns.get(rest);
        Row<E> y = columns.get(rest + 1);
        product = ring.multiply(product, y.get(rest));
        if (rest == 0) {
            return;
        }
        E inverse = ring.inverse(y.get(rest));
        Row<E> scaled = Row.zeros(ring, rest);
        scaled.addMultiples(inverse, y, ring.zero(), y, 0, rest);
        for (int j = 1; j < rest; j++) {
            columns.get(j).addWedge(x, scaled, j, ring);
        }
    }

    /** Moves a unit to the last place above the diagonal. Fails if there is none, or if the last column is zero. */
    private boolean placePivot(int size) {
        if (lastColumnIsZero(size)) {
            return false;
        }
        for (int j = size - 1; j > 0; j--) {
            for (int i = j - 1; i >= 0; i--) {
                if (ring.isUnit(get(i, j))) {
                    exchange(j, size - 1, size);
                    exchange(i, size - 2, size);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean lastColumnIsZero(int size) {
        for (int i = size - 2; i >= 0; i--) {
            if (!ring.isZero(get(i, size - 1))) {
                return false;
            }
        }
        return true;
    }

    /** Exchanges two indices, which changes the sign. */
    private void exchange(int low, int high, int size) {
        if (low == high) {
            return;
        }
        for (int k = 0; k < size; k++) {
            if (k != low && k != high) {
                E kept = get(k, low);
                set(k, low, get(k, high));
                set(k, high, kept);
            }
        }
        set(low, high, get(high, low));
        product = ring.negate(product);
    }

    private E get(int i, int j) {
        return i < j ? columns.get(j).get(i) : ring.negate(columns.get(i).get(j));
    }

    private void set(int i, int j, E value) {
        columns.get(Math.max(i, j)).set(Math.min(i, j), i < j ? value : ring.negate(value));
    }
}
