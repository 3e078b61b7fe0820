package org.taucheck.internal.evaluator.node;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.runtime.Location;

/**
 * The variables that only slide a matrix over a larger one, as k and l do in {@code a(k+i, l+j)}.
 *
 * @param ofRows the slots of those that add to the row
 * @param ofColumns the slots of those that add to the column
 */
record Shifts(BitSet ofRows, BitSet ofColumns) {
    /** Looks among some slots. A Pfaffian's rows and columns can only slide together. */
    static Shifts of(boolean pfaffian, Location entry, int rowSlot, int columnSlot, int[] candidates) {
        Shifts shifts = new Shifts(new BitSet(), new BitSet());
        for (int slot : candidates) {
            boolean both = entry.isSameAfterTrading(slot, rowSlot, columnSlot);
            boolean row = !both && !pfaffian && entry.isSameAfterTrading(slot, rowSlot);
            boolean column = !both && !row && !pfaffian && entry.isSameAfterTrading(slot, columnSlot);
            shifts.ofRows.set(slot, both || row);
            shifts.ofColumns.set(slot, both || column);
        }
        return shifts;
    }

    boolean has(int slot) {
        return ofRows.get(slot) || ofColumns.get(slot);
    }

    /** Returns the sum of some of the variables, or null unless each is a modest integer. */
    static @Nullable Long total(BitSet slots, long[] frame) {
        long sum = 0;
        for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
            if (frame[slot] != (int) frame[slot]) {
                return null;
            }
            sum += frame[slot];
        }
        return sum;
    }
}
