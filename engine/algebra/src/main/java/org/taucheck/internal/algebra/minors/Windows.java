package org.taucheck.internal.algebra.minors;

import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.DrawnData;

/**
 * Minors of consecutive rows and columns whose first row and column vary a little, as the shifts of a lattice equation
 * make them do. They share one elimination, which starts at the highest first row and column seen so far. The few labels
 * of a window that lie outside it give a small Schur complement.
 *
 * @param <E> the type of the ring's elements
 */
public final class Windows<E> {
    /** The most rows of a Schur complement. Windows that lie further apart are better off alone. */
    private static final int MOST_SHIFT = 12;

    private final Shape shape;
    private final CommutativeRing<E> ring;
    private final Effort effort;
    private @Nullable Chain<E> chain;
    private long coreRow = Long.MIN_VALUE;
    private long coreColumn = Long.MIN_VALUE;
    private boolean busy;
    private boolean givenUp;

    /** Computes in the draw's ring, which must be one that eliminates. */
    public Windows(boolean pfaffian, DrawnData<E> draw) {
        this.shape = pfaffian ? Shape.SKEW : Shape.SQUARE;
        this.ring = draw.ring();
        this.effort = Effort.of(draw);
    }

    /**
     * Returns the minor from a first row and column, or null if it cannot be had this way. The contract is that of
     * {@link NestedMinors}. A Pfaffian's order must be even, and its first row and column equal.
     */
    public @Nullable E value(long row, long column, int order, LabelEntries<E> entries) {
        if (busy || givenUp) {
            return null;
        }
        busy = true;
        try {
            E value = aroundCore(row, column, order, entries);
            givenUp = value == null;
            chain = givenUp ? null : chain;
            return value;
        } finally {
            busy = false;
        }
    }

    private @Nullable E aroundCore(long row, long column, int order, LabelEntries<E> entries) {
        Chain<E> core = chain;
        if (core != null && (Math.abs(row - coreRow) > MOST_SHIFT || Math.abs(column - coreColumn) > MOST_SHIFT)) {
            return null;
        } else if (core == null || row > coreRow || column > coreColumn) {
            coreRow = Math.max(coreRow, row);
            coreColumn = Math.max(coreColumn, column);
            core = new Chain<>(shape, ring, effort);
            chain = core;
        }
        int rowsBefore = (int) (coreRow - row);
        int columnsBefore = (int) (coreColumn - column);
        int size = order - Math.max(rowsBefore, columnsBefore);
        size -= size % shape.rowsPerPivot();
        if (size <= 0 || order - size > MOST_SHIFT) {
            return null;
        }
        while (core.size() < size) {
            if (!core.append(coreRow + core.size(), coreColumn + core.size() + shape.rowsPerPivot() - 1, entries)) {
                return null;
            }
        }
        E value = core.value(
                outside(row, order, rowsBefore, size), outside(column, order, columnsBefore, size), size, entries);
        // The labels before the core are taken after it.
        return size % 2 == 1 && (rowsBefore + columnsBefore) % 2 == 1 ? ring.negate(value) : value;
    }

    private static long[] outside(long first, int order, int before, int coreSize) {
        long[] labels = new long[order - coreSize];
        for (int i = 0; i < labels.length; i++) {
            labels[i] = first + i + (i < before ? 0 : coreSize);
        }
        return labels;
    }
}
