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
    private @Nullable Limit limit;

    protected Fault(String message, @Nullable Notice notice, @Nullable Limit limit) {
        super(message);
        this.notice = notice;
        this.limit = limit;
    }

    /** The message names the place and the cause, and says what to do. */
    public static Fault of(String message) {
        return FaultFactory.INSTALLED.get().fault(message, null, null);
    }

    /** For a fault at a place in a text. */
    public static Fault of(Notice notice) {
        return FaultFactory.INSTALLED.get().fault(notice.toString(), notice, null);
    }

    /** For a limit that cannot be raised. */
    public static Fault limit(String message) {
        return limit(Limit.FIXED, message);
    }

    /** For a limit on size, depth or time. */
    public static Fault limit(Limit limit, String message) {
        return passing(limit, message, null);
    }

    /** For a limit that is passed at a place in a text. */
    public static Fault limit(Limit limit, Notice notice) {
        return passing(limit, notice.toString(), notice);
    }

    /** Returns a fault's message and place as those of a limit. */
    public static Fault limit(Limit limit, Fault fault) {
        return passing(limit, String.valueOf(fault.getMessage()), fault.notice);
    }

    private static Fault passing(Limit limit, String message, @Nullable Notice notice) {
        Fault fault = FaultFactory.INSTALLED.get().fault(message, notice, limit);
        // The public exception's constructors take no limit.
        fault.limit = limit;
        return fault;
    }

    /** Returns the place, the cause and the hint, if it lies at a place in a text. */
    public final Optional<Notice> notice() {
        return Optional.ofNullable(notice);
    }

    /** Returns the limit that is passed, unless this is a fault in the input. */
    public final Optional<Limit> limit() {
        return Optional.ofNullable(limit);
    }

    /** Whether it is that limit that is passed. */
    public final boolean passes(Limit that) {
        return limit == that;
    }

    /** For a handler that is only for limits: returns the limit, and throws any other fault on. */
    public final Limit rethrowUnlessLimit() {
        if (limit == null) {
            throw this;
        }
        return limit;
    }
}
