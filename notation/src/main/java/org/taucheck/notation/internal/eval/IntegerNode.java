package org.taucheck.notation.internal.eval;

import java.math.BigInteger;

/** An expression that must give an integer that does not depend on generic data. */
final class IntegerNode extends Node {
    private final Node inner;
    private final Place place;
    private final String role;

    /** The role completes the sentence "... must be an integer", as in "an exponent". */
    IntegerNode(Node inner, Place place, String role) {
        super(inner, 0L);
        this.inner = inner;
        this.place = place;
        this.role = role;
    }

    @Override
    Object eval(Workspace s, long[] frame) {
        return s.decode(code(s, frame));
    }

    @Override
    long code(Workspace s, long[] frame) {
        long code = inner.quickCode(s, frame);
        if (!Codes.isSmall(code)) {
            place.integer(s, frame, s.decode(code), role);
        }
        return code;
    }

    BigInteger integer(Workspace s, long[] frame) {
        return place.integer(s, frame, inner.eval(s, frame), role);
    }
}
