package org.taucheck.verification;

import org.taucheck.lattice.Solution;
import org.taucheck.verification.internal.shared.Residuals;

/**
 * A statement that some residuals vanish at some sites, whatever the generic data. Get one from {@link #of} or from a
 * {@code .tau} file; do not implement this interface.
 */
public interface Claim {
    /** Returns the claim that a solution solves its equation, named after the equation. */
    static Claim of(Solution solution) {
        return of(solution.equation().name(), solution);
    }

    /** Returns the claim that a solution solves its equation. */
    static Claim of(String name, Solution solution) {
        return Residuals.of(name, solution);
    }

    /** Returns the name. */
    String name();

    /** Whether this records a false formula, and so is meant to fail. */
    default boolean isRefutation() {
        return false;
    }
}
