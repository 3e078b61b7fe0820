package org.taucheck.internal.algebra.faults;

import java.util.Optional;

/** A public result that may be unfinished. {@link Limit#thatStopped} asks it why, which adds nothing to its API. */
public abstract class Stoppable {
    protected abstract Optional<Limit> stoppedBy();
}
