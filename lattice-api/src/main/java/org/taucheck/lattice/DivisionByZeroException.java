package org.taucheck.lattice;

import java.util.function.Supplier;

/** A divisor was zero. The message names the divisor where that is known. */
public final class DivisionByZeroException extends ArithmeticException {
    private static final long serialVersionUID = 1;

    private final boolean described;

    /** For a ring, which does not know what the divisor is called. */
    public DivisionByZeroException() {
        super("a divisor is zero");
        described = false;
    }

    /** Gives the cause in the user's terms, such as "tau(1, 0, 0) is zero". */
    public DivisionByZeroException(String cause) {
        super(cause);
        described = true;
    }

    /** Returns this exception if it already names its divisor, and otherwise one with the given cause. */
    public DivisionByZeroException orDescribedAs(Supplier<String> cause) {
        return described ? this : new DivisionByZeroException(cause.get());
    }

    /** Unlucky draws throw this routinely and from deep recursion, so it records no stack. */
    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
