package org.taucheck.verification.internal.residuals;

import java.util.Optional;

/** A claim whose lines stand somewhere other than in its own statement. */
public interface Cited {
    /** Returns where a line of the claim is printed, such as {@code (3.6) at draft.tex:420}, if it is. */
    Optional<String> citation(int line);
}
