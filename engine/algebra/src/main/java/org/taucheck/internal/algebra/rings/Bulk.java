package org.taucheck.internal.algebra.rings;

/**
 * Marks the draws on which large matrices may be filled a row at a time, and may share more of their eliminations.
 * Every value is the same either way. The steps that are counted, and the order in which the data are read, are not;
 * so a draw whose reader depends on those must not be marked.
 */
public final class Bulk {
    private Bulk() {}

    /** Marks and returns a fresh draw: over a prime field, or over {@link Bounds} with one bound for all of an array. */
    public static <E> DrawnData<E> allowedIn(DrawnData<E> draw) {
        draw.shared(Bulk.class, () -> true);
        return draw;
    }

    /** Whether a draw is marked. */
    public static boolean isAllowedIn(DrawnData<?> draw) {
        return draw.shared(Bulk.class, () -> false);
    }
}
