package org.taucheck.notation.internal.eval;

import org.jspecify.annotations.Nullable;

/** A compiled expression. Its names are resolved: a variable is a slot of the frame, which holds {@link Codes}. */
abstract class Node {
    /** For a variable plus an integer, as nearly every index is: its slot and that integer. Otherwise the slot is -1. */
    private final int indexSlot;

    private final long indexOffset;

    Node() {
        this(-1, 0);
    }

    /** For a node that is another one plus an integer, wherever that other one is an integer. */
    Node(Node base, @Nullable Long offset) {
        this(
                offset == null || !Codes.fits(base.indexOffset + offset) ? -1 : base.indexSlot,
                offset == null ? 0 : base.indexOffset + offset);
    }

    private Node(int indexSlot, long indexOffset) {
        this.indexSlot = indexSlot;
        this.indexOffset = indexOffset;
    }

    /** As {@link #code}, but with no virtual call for a plain index. */
    final long quickCode(Workspace s, long[] frame) {
        if (indexSlot >= 0) {
            long base = frame[indexSlot];
            if (Codes.isSmall(base) && Codes.fits(base + indexOffset)) {
                return base + indexOffset;
            }
        }
        return code(s, frame);
    }

    /** Returns the integer that this node always gives, if it is a small one. */
    @Nullable
    Long smallConstant() {
        return null;
    }

    /** Returns a {@link Plain} or an element of the workspace's ring. */
    abstract Object eval(Workspace s, long[] frame);

    /** Returns the value's code. Index arithmetic overrides this, and allocates nothing. */
    long code(Workspace s, long[] frame) {
        return s.codes.of(eval(s, frame));
    }

    /** Returns the code of an item of the list that this node has just given. */
    long itemCode(Workspace s, long[] frame, Items items, long index) {
        return items.code(s.codes, index);
    }

    /** Writes the codes of some nodes at the start of an array. */
    static long[] codes(Node[] nodes, Workspace s, long[] frame, int length) {
        long[] codes = new long[length];
        for (int i = 0; i < nodes.length; i++) {
            codes[i] = nodes[i].quickCode(s, frame);
        }
        return codes;
    }

    /** A number or a label. */
    static final class Constant extends Node {
        private final Plain value;
        private final long code;

        Constant(Plain value, Codes codes) {
            this.value = value;
            this.code = codes.of(value);
        }

        @Override
        Object eval(Workspace s, long[] frame) {
            return value;
        }

        @Override
        long code(Workspace s, long[] frame) {
            return code;
        }

        @Override
        @Nullable
        Long smallConstant() {
            return Codes.isSmall(code) ? code : null;
        }
    }

    /** A pattern or loop variable. */
    static final class Variable extends Node {
        private final int slot;

        Variable(int slot) {
            super(slot, 0);
            this.slot = slot;
        }

        @Override
        Object eval(Workspace s, long[] frame) {
            return s.decode(frame[slot]);
        }

        @Override
        long code(Workspace s, long[] frame) {
            return frame[slot];
        }
    }
}
