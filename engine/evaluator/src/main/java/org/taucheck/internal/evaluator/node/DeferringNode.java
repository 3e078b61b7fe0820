package org.taucheck.internal.evaluator.node;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.state.Deferred;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.ValueList;

/** A term whose generic values get the codes of {@link Deferred} ones. */
public final class DeferringNode extends Node {
    private static final long WHOLE = -1;

    private final Node formula;
    private final int[] slotsRead;

    public DeferringNode(Node formula, int[] slotsRead) {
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
        return s.interner.of(new Closure(formula, kept, item));
    }

    /** A formula, or an item of it, with the variables that it reads. */
    private static final class Closure extends Deferred {
        private final Node formula;
        private final long[] frame;
        private final long item;

        Closure(Node formula, long[] frame, long item) {
            this.formula = formula;
            this.frame = frame;
            this.item = item;
        }

        @Override
        public Object evaluate(Workspace s) {
            Object value = formula.eval(s, frame.clone());
            return item == WHOLE ? value : ((ValueList) value).get(item);
        }

        @Override
        public String describe() {
            return (item == WHOLE ? "" : "item " + (item + 1) + " of ") + formula.place.text();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Closure that
                    && formula == that.formula
                    && item == that.item
                    && Arrays.equals(frame, that.frame);
        }

        @Override
        public int hashCode() {
            return (formula.hashCode() * 31 + Long.hashCode(item)) * 31 + Arrays.hashCode(frame);
        }
    }
}
