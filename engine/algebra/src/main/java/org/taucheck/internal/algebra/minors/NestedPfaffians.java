package org.taucheck.internal.algebra.minors;

import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.Entries;

/**
 * Pfaffians of many label lists over one skew entry function, with the costs and the contract of {@link NestedMinors}.
 * An odd number of labels gives 0.
 *
 * @param <E> the type of the ring's elements
 */
public final class NestedPfaffians<E> {
    private final NestedValues<E> values;

    /** Computes in the draw's ring, and spends its steps. */
    public NestedPfaffians(DrawnData<E> draw) {
        values = new NestedValues<>(Shape.SKEW, draw);
    }

    /** Returns one Pfaffian, keeping nothing. Each pair is read once. */
    public static <E> E once(DrawnData<E> draw, long[] labels, LabelEntries<E> entries) {
        return NestedValues.once(Shape.SKEW, draw, labels, labels, entries);
    }

    /** As {@link #once(DrawnData, long[], LabelEntries)}, for entries that are known by position. */
    public static <E> E once(DrawnData<E> draw, int order, Entries<E> upper) {
        return NestedValues.once(Shape.SKEW, draw, order, upper);
    }

    /** Returns the Pfaffian of the labels. The entries must be the same function in every call. */
    public E pfaffian(long[] labels, LabelEntries<E> entries) {
        return values.byLabel(labels, labels, entries);
    }

    /** As {@link NestedMinors#determinantByValue}, reading the entries above the diagonal. */
    public E pfaffianByValue(int order, Entries<E> upper) {
        return values.byValue(order, upper);
    }
}
