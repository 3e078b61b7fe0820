package org.taucheck.notation.internal.eval;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A generic value that a variable holds as its formula. {@code diff} can then evaluate it again over jets, and a
 * claim's site can serve every ring.
 */
final class Deferred {
    private static final long WHOLE = -1;

    private final Node formula;
    private final Place place;
    private final long[] frame;
    private final long item;

    private Deferred(Node formula, Place place, long[] frame, long item) {
        this.formula = formula;
        this.place = place;
        this.frame = frame;
        this.item = item;
    }

    Object evaluate(Workspace s) {
        Object value = formula.eval(s, frame.clone());
        return item == WHOLE ? value : ((Items) value).get(item);
    }

    /** Returns the formula as written, or for an item of a list which item it is. */
    String describe() {
        return (item == WHOLE ? "" : "item " + (item + 1) + " of ") + place.text();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Deferred that
                && formula == that.formula
                && item == that.item
                && Arrays.equals(frame, that.frame);
    }

    @Override
    public int hashCode() {
        return (formula.hashCode() * 31 + Long.hashCode(item)) * 31 + Arrays.hashCode(frame);
    }

    /** An expression whose generic values get deferred codes. */
    static final class Origin extends Node {
        private final Node formula;
        private final Place place;
        private final int[] slotsRead;

        Origin(Node formula, Place place, int[] slotsRead) {
            this.formula = formula;
            this.place = place;
            this.slotsRead = slotsRead;
        }

        @Override
        Object eval(Workspace s, long[] frame) {
            return formula.eval(s, frame);
        }

        @Override
        long code(Workspace s, long[] frame) {
            return encode(s, frame, eval(s, frame), WHOLE);
        }

        @Override
        long itemCode(Workspace s, long[] frame, Items items, long index) {
            return encode(s, frame, items.get(index), index);
        }

        private long encode(Workspace s, long[] frame, Object value, long item) {
            if (!Plain.isGeneric(value)) {
                return s.codes.of(value);
            }
            long[] kept = new long[frame.length];
            for (int slot : slotsRead) {
                kept[slot] = frame[slot];
            }
            return s.codes.of(new Deferred(formula, place, kept, item));
        }
    }
}
