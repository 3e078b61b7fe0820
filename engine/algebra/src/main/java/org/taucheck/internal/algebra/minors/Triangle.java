package org.taucheck.internal.algebra.minors;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.Row;

/** A strictly lower triangular matrix T that grows a row at a time, and solves v = b + Tv by forward substitution. */
final class Triangle<E> {
    private final CommutativeRing<E> ring;

    /** Stored by columns, each indexed like v itself: only then does HotSpot vectorise the update. */
    private final List<Row<E>> columns = new ArrayList<>();

    private final Row<E> zeros;
    private int capacity;

    Triangle(CommutativeRing<E> ring) {
        this.ring = ring;
        this.zeros = Row.zeros(ring, 1);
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
            columns.get(t).copy(index, t < count ? multipliers : zeros, t < count ? t : 0);
        }
    }

    /** Given v below {@code from} and b in [from, to), replaces that part of b by v. */
    void solve(Row<E> v, int from, int to) {
        for (int t = 0; t + 1 < to; t += 2) {
            v.substitutePair(t, columns.get(t), columns.get(t + 1), from, to);
        }
    }
}
