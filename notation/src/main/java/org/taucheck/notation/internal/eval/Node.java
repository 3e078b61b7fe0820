package org.taucheck.notation.internal.eval;

/** A compiled expression. Its names are resolved: a variable is a slot of the frame, which holds {@link Codes}. */
abstract class Node {
    /** Returns a {@link Plain} or an element of the session's ring. */
    abstract Object eval(Session s, long[] frame);

    /** Returns the value's code. Index arithmetic overrides this, and allocates nothing. */
    long code(Session s, long[] frame) {
        return s.codes.of(eval(s, frame));
    }

    /** Returns the code of an item of the list that this node has just given. */
    long itemCode(Session s, long[] frame, Items items, long index) {
        return items.code(s.codes, index);
    }

    /** Writes the codes of some nodes at the start of an array. */
    static long[] codes(Node[] nodes, Session s, long[] frame, int length) {
        long[] codes = new long[length];
        for (int i = 0; i < nodes.length; i++) {
            codes[i] = nodes[i].code(s, frame);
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
        Object eval(Session s, long[] frame) {
            return value;
        }

        @Override
        long code(Session s, long[] frame) {
            return code;
        }
    }

    /** A pattern or loop variable. */
    static final class Variable extends Node {
        private final int slot;

        Variable(int slot) {
            this.slot = slot;
        }

        @Override
        Object eval(Session s, long[] frame) {
            return s.decode(frame[slot]);
        }

        @Override
        long code(Session s, long[] frame) {
            return frame[slot];
        }
    }
}
