package org.taucheck.internal.numerics.balls;

import org.taucheck.internal.algebra.faults.ZeroDivisor;

/** A function certainly has no value here, at any precision. A certain pole is a {@link ZeroDivisor}. */
public final class OutOfDomain extends ArithmeticException {
    private static final long serialVersionUID = 1;

    /** Gives the cause in the user's terms. */
    public OutOfDomain(String cause) {
        super(cause);
    }
}
