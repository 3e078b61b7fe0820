package org.taucheck.lattice.internal.runtime;

import org.taucheck.lattice.InputException;

/**
 * An evaluation has met a root, an exponential, a series or a solution of an equation, which only a recording can
 * take. A query answers this by recording; where nothing does, it is the error that the user sees.
 */
public final class RecordingNeeded extends InputException {
    private static final long serialVersionUID = 1;

    private final transient Location place;

    RecordingNeeded(Location place) {
        super("");
        this.place = place;
    }

    @Override
    public String getMessage() {
        return String.valueOf(place.error(
                        place.text() + " has no value in the ring that is used here"
                                + "\nRoots and exponentials can be checked, proved and evaluated, but they have no degree and cannot be evolved.")
                .getMessage());
    }

    /** It is thrown at every such site of every trial, so it records no stack. */
    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
