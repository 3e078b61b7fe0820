package org.taucheck.lattice;

import java.util.function.Supplier;
import org.taucheck.internal.algebra.faults.ZeroDivisor;

/** A divisor was zero. The message names the divisor where that is known. */
public final class DivisionByZeroException extends ZeroDivisor {
    private static final long serialVersionUID = 1;

    /** For a ring, which does not know what the divisor is called. */
    public DivisionByZeroException() {
        super(null);
    }

    /** Gives the cause in the user's terms, such as "tau(1, 0, 0) is zero". */
    public DivisionByZeroException(String cause) {
        super(cause);
    }

    /** Returns this exception if it already names its divisor, and otherwise one with the given cause. */
    @Override
    public DivisionByZeroException orDescribedAs(Supplier<String> cause) {
        return (DivisionByZeroException) super.orDescribedAs(cause);
    }
}
