package org.taucheck.internal.evaluator.state;

import org.taucheck.internal.algebra.faults.Fault;

/**
 * An evaluation has met a root, an exponential, a series or a solution of an equation, which only a recording can
 * take. A query answers this by recording; where nothing does, the user sees its {@link #refusal}.
 */
public final class RecordingNeeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Location place;

    RecordingNeeded(Location place) {
        super(null, null, false, false);
        this.place = place;
    }

    /** Returns the error for a user, with this for its cause. */
    public Fault refusal() {
        Fault refusal = place.error(
                place.text() + " has no value in the ring that is used here"
                        + "\nRoots and exponentials can be checked, proved and evaluated, but they have no degree and cannot be evolved.");
        refusal.initCause(this);
        return refusal;
    }
}
