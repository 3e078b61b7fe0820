package org.taucheck.pfaffian.internal;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.lattice.Ring;
import org.taucheck.lattice.internal.Row;

/** A strictly lower triangular matrix T that grows a row at a time, and solves v = b + Tv by forward substitution. */
final class Triangle<E> {
    private final Ring<E> ring;

    /** Stored by columns, each indexed like v itself: only then does HotSpot vectorise the update. */
    private final List<Row<E>> columns = new ArrayList<>();

    private int capacity;

    Triangle(Ring<E> ring) {
        this.ring = ring;
    }

    /** Returns an independent copy of the first rows. */
    Triangle<E> copy(int size) {
        Triangle<E> copy = new Triangle<>(ring);
        copy.capacity = size;
        for (Row<E> column : columns.subList(0, size)) {
            copy.columns.add(column.resized(size));
        }
        return copy;
    }

    /** Sets row {@code index} to the first {@code count} multipliers and then zeros. The rows above it must be set. */
    void setRow(int index, Row<E> multipliers, int count) {
        if (index >= capacity) {
            capacity = index + index / 2 + 32;
            columns.replaceAll(column -> column.resized(capacity));
        }
        if (index == columns.size()) {
            columns.add(Row.zeros(ring, capacity));
        }
        for (int t = 0; t < index; t++) {
            columns.get(t).set(index, t < count ? multipliers.get(t) : ring.zero());
        }
    }

    /** Given v below {@code from} and b in [from, to), replaces that part of b by v. */
    void solve(Row<E> v, int from, int to) {
        for (int t = 0; t + 1 < to; t += 2) {
            solvePair(v, t, from, to);
        }
    }

    private void solvePair(Row<E> v, int t, int from, int to) {
        Row<E> column = columns.get(t);
        E first = v.get(t);
        if (t + 1 >= from) {
            v.set(t + 1, ring.add(v.get(t + 1), ring.multiply(first, column.get(t + 1))));
        }
        v.addMultiples(first, column, v.get(t + 1), columns.get(t + 1), Math.max(from, t + 2), to);
    }
}
