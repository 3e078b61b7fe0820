package org.taucheck.internal.evaluator.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.ValueList;

/**
 * A generic value that a variable holds as its formula. {@code diff} can then evaluate it again over jets, and a
 * claim's site can serve every ring.
 */
public final class Deferred {
    private static final long WHOLE = -1;

    private final Node formula;
    private final long[] frame;
    private final long item;

    private Deferred(Node formula, long[] frame, long item) {
        this.formula = formula;
        this.frame = frame;
        this.item = item;
    }

    public Object evaluate(Workspace s) {
        Object value = formula.eval(s, frame.clone());
        return item == WHOLE ? value : ((ValueList) value).get(item);
    }

    /** Returns the formula as written, or for an item of a list which item it is. */
    public String describe() {
        return (item == WHOLE ? "" : "item " + (item + 1) + " of ") + formula.place.text();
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
    public static final class Deferring extends Node {
        private final Node formula;
        private final int[] slotsRead;

        public Deferring(Node formula, int[] slotsRead) {
            super(formula.place);
            this.formula = formula;
            this.slotsRead = slotsRead;
        }

        @Override
        public Object eval(Workspace s, long[] frame) {
            return formula.eval(s, frame);
        }

        @Override
        public long code(Workspace s, long[] frame) {
            return encode(s, frame, eval(s, frame), WHOLE);
        }

        @Override
        public long itemCode(Workspace s, long[] frame, ValueList items, long index) {
            return encode(s, frame, items.get(index), index);
        }

        private long encode(Workspace s, long[] frame, Object value, long item) {
            if (!ExactValue.isGeneric(value)) {
                return s.interner.of(value);
            }
            long[] kept = new long[frame.length];
            for (int slot : slotsRead) {
                kept[slot] = frame[slot];
            }
            return s.interner.of(new Deferred(formula, kept, item));
        }
    }
}
