package org.taucheck.internal.algebra.minors;

import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.Entries;

/**
 * Many minors of one entry function. A family in which each minor differs from an earlier one by a few labels costs
 * O(N^3) time, O(N^2) memory and O(N^2) reads for all orders up to N. Over the rationals and symbolic rings, each minor
 * is computed on its own.
 *
 * <p>A query reads no entry outside its own rows and columns, and when it returns each of its entries has been read,
 * then or earlier. An entry may throw, which leaves this object usable, and may itself ask this object for a minor.
 * A repeated label gives 0.
 *
 * @param <E> the type of the ring's elements
 */
public final class NestedMinors<E> {
    private final NestedValues<E> values;

    /** Computes in the draw's ring, and spends its steps. */
    public NestedMinors(DrawnData<E> draw) {
        values = new NestedValues<>(Shape.SQUARE, draw);
    }

    /** Returns one determinant, keeping nothing. Each entry is read once. */
    public static <E> E once(DrawnData<E> draw, long[] rows, long[] columns, LabelEntries<E> entries) {
        return NestedValues.once(Shape.SQUARE, draw, rows, columns, entries);
    }

    /** As {@link #once(DrawnData, long[], long[], LabelEntries)}, for entries that are known by position. */
    public static <E> E once(DrawnData<E> draw, int order, Entries<E> entries) {
        return NestedValues.once(Shape.SQUARE, draw, order, entries);
    }

    /**
     * Returns the minor with these rows and columns. The entries must be the same function in every call.
     *
     * @throws IllegalArgumentException if the two lists differ in length
     */
    public E determinant(long[] rows, long[] columns, LabelEntries<E> entries) {
        return values.byLabel(rows, columns, entries);
    }

    /**
     * Returns a determinant whose entries may differ from call to call. Each is read once, and the elimination of the
     * leading block that equals the previous call's is reused.
     */
    public E determinantByValue(int order, Entries<E> entries) {
        return values.byValue(order, entries);
    }
}
