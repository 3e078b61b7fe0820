package org.taucheck.internal.algebra.faults;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A divisor was zero. The message names the divisor where that is known. These are made by the {@link FaultFactory}. */
public class ZeroDivisor extends ArithmeticException {
    private static final long serialVersionUID = 1;

    private final boolean described;

    protected ZeroDivisor(@Nullable String cause) {
        super(cause == null ? "a divisor is zero" : cause);
        described = cause != null;
    }

    /** For a ring, which does not know what the divisor is called. */
    public static ZeroDivisor of() {
        return FaultFactory.INSTALLED.get().zeroDivisor(null);
    }

    /** Gives the cause in the user's terms, such as "tau(1, 0, 0) is zero". */
    public static ZeroDivisor of(String cause) {
        return FaultFactory.INSTALLED.get().zeroDivisor(cause);
    }

    /** Returns this if it already names its divisor, and otherwise one with the given cause. */
    public ZeroDivisor orDescribedAs(Supplier<String> cause) {
        return described ? this : of(cause.get());
    }

    /** Unlucky draws throw this routinely and from deep recursion, so it records no stack. */
    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
