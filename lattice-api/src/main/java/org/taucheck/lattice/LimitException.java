package org.taucheck.lattice;

import org.taucheck.internal.algebra.faults.Limit;

/** The work asked for passes a limit on size, depth or time. */
public final class LimitException extends InputException {
    private static final long serialVersionUID = 1;

    /** The message names the limit, and says how to raise it. */
    public LimitException(String message) {
        super(message, null, Limit.FIXED);
    }

    /** For a limit that is passed at a place in a text. */
    public LimitException(Diagnostic diagnostic) {
        super(diagnostic.toString(), diagnostic, Limit.FIXED);
    }
}
