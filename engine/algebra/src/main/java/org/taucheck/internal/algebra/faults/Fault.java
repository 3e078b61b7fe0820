package org.taucheck.internal.algebra.faults;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The input cannot be used, or the work passes a limit. The message is complete, and written for whoever gave the input.
 * Faults are made by the {@link FaultFactory}, so that users can catch each as the public exception of its kind.
 */
public class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Notice notice;
    private final boolean limit;

    protected Fault(String message, @Nullable Notice notice, boolean limit) {
        super(message);
        this.notice = notice;
        this.limit = limit;
    }

    /** The message names the place and the cause, and says what to do. */
    public static Fault of(String message) {
        return FaultFactory.INSTALLED.get().fault(message, null, false);
    }

    /** For a fault at a place in a text. */
    public static Fault of(Notice notice) {
        return FaultFactory.INSTALLED.get().fault(notice.toString(), notice, false);
    }

    /** For a limit on size, depth or time. */
    public static Fault limit(String message) {
        return FaultFactory.INSTALLED.get().fault(message, null, true);
    }

    /** For a limit that is passed at a place in a text. */
    public static Fault limit(Notice notice) {
        return FaultFactory.INSTALLED.get().fault(notice.toString(), notice, true);
    }

    /** Returns the place, the cause and the hint, if it lies at a place in a text. */
    public final Optional<Notice> notice() {
        return Optional.ofNullable(notice);
    }

    /** Whether it is a limit that is passed, and not a fault in the input. */
    public final boolean isLimit() {
        return limit;
    }

    /** For a handler that is only for limits: throws any other fault on. */
    public final void rethrowUnlessLimit() {
        if (!limit) {
            throw this;
        }
    }
}
