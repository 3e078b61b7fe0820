package org.taucheck.internal.numerics.special;

/** A function cannot be differentiated in one of its arguments. The message names both. */
public final class NoDerivative extends UnsupportedOperationException {
    private static final long serialVersionUID = 1;

    NoDerivative(String function, String parameter) {
        super(function + " cannot be differentiated in its argument " + parameter);
    }
}
