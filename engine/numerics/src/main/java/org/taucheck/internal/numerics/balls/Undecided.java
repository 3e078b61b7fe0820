package org.taucheck.internal.numerics.balls;

/** No ball can be given at this precision: a divisor may be zero, say. More precision may help, and nothing is wrong. */
public final class Undecided extends ArithmeticException {
    private static final long serialVersionUID = 1;

    /** Gives the cause in the user's terms. */
    public Undecided(String cause) {
        super(cause);
    }

    /** This is routine while the precision rises, so it records no stack. */
    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
