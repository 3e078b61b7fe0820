package org.taucheck.notation.internal.eval;

import java.util.Arrays;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.Rationals;
import org.taucheck.pfaffian.Matrix;
import org.taucheck.pfaffian.internal.LabelEntries;
import org.taucheck.pfaffian.internal.NestedMinors;
import org.taucheck.pfaffian.internal.NestedPfaffians;
import org.taucheck.verification.internal.Names;

/** What every determinant and Pfaffian in an expression does alike. */
final class Minors {
    private static final int SMALL = 4;

    private Minors() {}

    /** Whether nothing is gained by keeping an elimination for a minor of this order. */
    static boolean isDirect(Workspace s, int order) {
        return order <= SMALL || s.ring instanceof Recording;
    }

    static void checkOrder(Workspace s, long[] frame, int order, Place place) {
        long limit = 10L * s.run.limits.listSize();
        if ((long) order * order > limit) {
            throw place.limit(
                    s, frame, "a matrix of order " + order + " has more than " + limit + " entries", "--max-list");
        }
    }

    static void checkEven(Workspace s, long[] frame, int order, Place place) {
        if (order % 2 == 1) {
            throw place.fault(
                    s,
                    frame,
                    "a Pfaffian of " + Names.count(order, "label"),
                    "It needs an even number of them. A range includes both its ends: 0..2*n-1 has 2*n labels.");
        }
    }

    /**
     * Returns the minor as a number, if the run keeps numbers exact and every entry is one. Otherwise returns null, and
     * the minor is to be taken in the ring.
     */
    static @Nullable Object ofNumbers(
            Workspace s, long[] frame, boolean pfaffian, int order, Matrix.Entries<Object> entries, Place place) {
        s.run.noteNumberInRing();
        if (!s.run.exact) {
            return null;
        }
        BigFraction[][] numbers = new BigFraction[order][];
        for (int i = 0; i < order; i++) {
            numbers[i] = new BigFraction[order];
            for (int j = pfaffian ? i + 1 : 0; j < order; j++) {
                BigFraction number = Plain.number(entries.at(i, j));
                if (number == null) {
                    return null;
                }
                numbers[i][j] = number;
            }
        }
        BigFraction value = direct(
                Draw.of(Rationals.FIELD, (name, at) -> BigFraction.ZERO), pfaffian, order, (i, j) -> numbers[i][j]);
        return Arithmetic.settle(s, frame, value, place);
    }

    /** Returns one minor, keeping nothing. */
    static <E> E direct(Draw<E> draw, boolean pfaffian, int order, Matrix.Entries<E> entries) {
        if (draw.ring() instanceof Recording<E> recording) {
            return recording.minor(pfaffian, order, entries);
        }
        long[] positions = new long[order];
        Arrays.setAll(positions, i -> i);
        LabelEntries<E> byLabel = (i, j) -> entries.at((int) i, (int) j);
        return pfaffian
                ? NestedPfaffians.once(draw, positions, byLabel)
                : NestedMinors.once(draw, positions, positions, byLabel);
    }
}
