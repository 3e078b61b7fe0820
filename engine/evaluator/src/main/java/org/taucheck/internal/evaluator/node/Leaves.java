package org.taucheck.internal.evaluator.node;

import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.Interner;

/** The nodes for constants and variables. */
public final class Leaves {
    private Leaves() {}

    /** A number or a label. */
    public static final class Constant extends Node {
        private final ExactValue value;
        private final long code;

        public Constant(ExactValue value, Interner interner, Location place) {
            super(place);
            this.value = value;
            this.code = interner.of(value);
        }

        @Override
        public Object eval(Workspace s, long[] frame) {
            return value;
        }

        @Override
        public long code(Workspace s, long[] frame) {
            return code;
        }

        @Override
        public @Nullable Long smallConstant() {
            return Interner.isSmall(code) ? code : null;
        }
    }

    /** A pattern or loop variable. */
    public static final class Variable extends Node {
        private final int slot;

        public Variable(int slot, Location place) {
            super(place, slot, 0);
            this.slot = slot;
        }

        @Override
        public Object eval(Workspace s, long[] frame) {
            return s.decode(frame[slot]);
        }

        @Override
        public long code(Workspace s, long[] frame) {
            return frame[slot];
        }
    }
}
