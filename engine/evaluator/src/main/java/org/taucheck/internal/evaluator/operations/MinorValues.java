package org.taucheck.internal.evaluator.operations;

import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.minors.NestedMinors;
import org.taucheck.internal.algebra.minors.NestedPfaffians;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.terms.source.Names;

/** What every determinant and Pfaffian in an expression does alike. */
public final class MinorValues {
    private static final int SMALL = 4;

    private MinorValues() {}

    /** Whether nothing is gained by keeping an elimination for a minor of this order. */
    public static boolean isDirect(int order) {
        return order <= SMALL;
    }

    public static void checkOrder(Workspace s, long[] frame, int order, Location place) {
        long limit = 8L * s.evaluation.limits.listSize();
        if ((long) order * order > limit) {
            throw place.limit(
                    s, frame, "a matrix of order " + order + " has more than " + limit + " entries", Limit.LIST_SIZE);
        }
    }

    public static void checkSize(Workspace s, long[] frame, long rows, long columns, Location place) {
        place.checkListSize(s, frame, Math.max((double) Math.max(rows, columns), (double) rows * (double) columns));
    }

    public static void checkEven(Workspace s, long[] frame, int order, Location place) {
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
    public static @Nullable Object ofNumbers(
            Workspace s, long[] frame, boolean pfaffian, int order, Entries<Object> entries, Location place) {
        s.evaluation.noteNumberInRing();
        if (!s.evaluation.isExact()) {
            return null;
        }
        BigFraction[][] numbers = new BigFraction[order][];
        for (int i = 0; i < order; i++) {
            numbers[i] = new BigFraction[order];
            for (int j = pfaffian ? i + 1 : 0; j < order; j++) {
                BigFraction number = ExactValue.number(entries.at(i, j));
                if (number == null) {
                    return null;
                }
                numbers[i][j] = number;
            }
        }
        BigFraction value = direct(
                DrawnData.of(RationalField.FIELD, (name, at) -> BigFraction.ZERO),
                pfaffian,
                order,
                (i, j) -> numbers[i][j]);
        return BinaryOperation.settle(s, frame, value, place);
    }

    /** Returns one minor, keeping nothing. */
    public static <E> E direct(DrawnData<E> draw, boolean pfaffian, int order, Entries<E> entries) {
        return pfaffian ? NestedPfaffians.once(draw, order, entries) : NestedMinors.once(draw, order, entries);
    }
}
