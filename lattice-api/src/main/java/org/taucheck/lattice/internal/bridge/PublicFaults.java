package org.taucheck.lattice.internal.bridge;

import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.FaultFactory;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.faults.Notice;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.lattice.Diagnostic;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.LimitException;

/** Has the engine throw the public exceptions. It is found as a service. */
public final class PublicFaults extends FaultFactory {
    /** Returns a notice as users see it. */
    public static Diagnostic diagnostic(Notice notice) {
        return new Diagnostic(
                notice.file(), notice.line(), notice.column(), notice.excerpt(), notice.cause(), notice.hint());
    }

    @Override
    protected Fault fault(String message, @Nullable Notice notice, @Nullable Limit limit) {
        if (notice == null) {
            return limit != null ? new LimitException(message) : new InputException(message);
        }
        return limit != null ? new LimitException(diagnostic(notice)) : new InputException(diagnostic(notice));
    }

    @Override
    protected ZeroDivisor zeroDivisor(@Nullable String cause) {
        return cause == null ? new DivisionByZeroException() : new DivisionByZeroException(cause);
    }
}
