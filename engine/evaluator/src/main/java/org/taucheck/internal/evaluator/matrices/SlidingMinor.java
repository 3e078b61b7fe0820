package org.taucheck.internal.evaluator.matrices;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.minors.Windows;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.strips.Slopes;
import org.taucheck.internal.evaluator.strips.StripCache;
import org.taucheck.internal.evaluator.value.CodesKey;

/**
 * Takes a minor as a window on one larger matrix, over which some variables only slide it, as k and l do in
 * {@code a(k+i, l+j)}. All the windows then share one elimination.
 */
final class SlidingMinor {
    private final boolean pfaffian;
    private final EntryRule rule;
    private final int[] outerSlots;

    /** The slots of the variables that add to the row, and of those that add to the column. */
    private final BitSet rowShifts = new BitSet();

    private final BitSet columnShifts = new BitSet();

    /** Looks among the other variables that the entries read. A Pfaffian's rows and columns can only slide together. */
    SlidingMinor(boolean pfaffian, EntryRule rule, int[] outerSlots) {
        this.pfaffian = pfaffian;
        this.rule = rule;
        this.outerSlots = outerSlots;
        Slopes entry = rule.entry().slopes;
        for (int slot : outerSlots) {
            boolean both = entry.isSameAfterTrading(slot, rule.rowSlot(), rule.columnSlot());
            boolean row = !both && !pfaffian && entry.isSameAfterTrading(slot, rule.rowSlot());
            boolean column = !both && !row && !pfaffian && entry.isSameAfterTrading(slot, rule.columnSlot());
            rowShifts.set(slot, both || row);
            columnShifts.set(slot, both || column);
        }
    }

    /** Whether a minor is large and has consecutive rows and columns, in a workspace that can keep windows. */
    static boolean suits(Workspace s, boolean pfaffian, long[] rows, long[] columns) {
        return s.allowsStrips
                && s.comparesValues
                && rows.length >= StripCache.LEAST_ORDER
                && areConsecutive(rows)
                && areConsecutive(columns)
                && (!pfaffian || rows[0] == columns[0]);
    }

    private static boolean areConsecutive(long[] codes) {
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] != codes[0] + i) {
                return false;
            }
        }
        return codes[0] == (int) codes[0];
    }

    /** Returns the minor of some order from a first row and column on, or null if it cannot be had as a window. */
    @Nullable
    Object value(Workspace s, long[] frame, long row, long column, int order) {
        Long down = total(rowShifts, frame);
        Long across = total(columnShifts, frame);
        if (down == null || across == null) {
            return null;
        }
        Windows<Object> windows = MinorCache.of(s).windows(largerMatrix(frame), pfaffian);
        return windows == null
                ? null
                : windows.value(
                        row + down,
                        column + across,
                        order,
                        new RuleEntries(rule, s, frame, order, pfaffian, down, across));
    }

    /** The larger matrix is known by the variables that do more than slide. */
    private CodesKey largerMatrix(long[] frame) {
        long[] others = new long[outerSlots.length];
        for (int i = 0; i < others.length; i++) {
            int slot = outerSlots[i];
            others[i] = rowShifts.get(slot) || columnShifts.get(slot) ? 0 : frame[slot];
        }
        return new CodesKey(rule, others);
    }

    /** Returns the sum of some of the variables, or null unless each is a modest integer. */
    private static @Nullable Long total(BitSet slots, long[] frame) {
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
