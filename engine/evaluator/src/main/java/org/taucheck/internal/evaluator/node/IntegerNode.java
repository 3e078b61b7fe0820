package org.taucheck.internal.evaluator.node;

import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.Interner;

/** A term that must give an integer that does not depend on generic data. */
public final class IntegerNode extends Node {
    private final Node inner;
    private final String role;

    /** The role completes the sentence "... must be an integer", as in "an exponent". */
    public IntegerNode(Node inner, String role) {
        super(inner.place, inner, 0L);
        this.inner = inner;
        this.role = role;
    }

    @Override
    public Object eval(Workspace s, long[] frame) {
        return s.decode(code(s, frame));
    }

    @Override
    public long code(Workspace s, long[] frame) {
        long code = inner.quickCode(s, frame);
        if (!Interner.isSmall(code)) {
            place.integer(s, frame, s.decode(code), role);
        }
        return code;
    }
}
