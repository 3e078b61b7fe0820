package org.taucheck.verification;

import java.util.List;
import java.util.stream.Stream;
import org.taucheck.internal.exact.lines.ClaimLayout;
import org.taucheck.lattice.Expr;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;
import org.taucheck.lattice.Solution;
import org.taucheck.verification.internal.residuals.Residuals;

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

    /** Returns the claim that some formulae without fields are all equal at the sites of a region. */
    static Claim equating(String name, Region region, Expr first, Expr second, Expr... more) {
        return Residuals.of(
                name,
                region,
                Stream.concat(Stream.of(first, second), Stream.of(more)).toList());
    }

    /** Returns the claim that two formulae without fields or coordinates are equal. */
    static Claim equating(String name, Expr left, Expr right) {
        return equating(name, Region.of(List.of(Site.of())), left, right);
    }

    /** Returns the claim that at each site this holds for some one choice of the signs of its roots. */
    default Claim upToSigns() {
        return Residuals.of(this).asking(ClaimLayout.Purpose.HOLD_UP_TO_SIGNS);
    }

    /** Returns this as a refutation: the record of a false formula, which is as stated if it fails. */
    default Claim asRefutation() {
        return Residuals.of(this).refuted();
    }

    /** Returns the name. */
    String name();

    /** Whether this records a false formula, and so is meant to fail. */
    default boolean isRefutation() {
        return false;
    }
}
