package org.taucheck.internal.exact.solving;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;

/** What all the cases of a system on one window share: what is asked, and what has gone wrong in some. */
final class WindowProblem {
    /** How much is done on a window. */
    enum Depth {
        /** As {@link #LINES}, but a lone quadratic line is not factored, so that one formula gives both its roots. */
        ONE_FORMULA,
        /** The lines and their derivatives are solved. */
        LINES,
        /** So is every derivative, within the window, of what follows from them. */
        CONSEQUENCES
    }

    static final int MOST_CASES = 1_024;
    private static final int MOST_SPECIAL_CASES = 128;

    final Lines system;
    final int order;
    final Depth depth;

    /** What the lines imply, and which of them factor. */
    final Set<String> notes = new LinkedHashSet<>();

    private @Nullable Fault contradiction;
    private @Nullable Fault refusal;
    private @Nullable Fault specialRefusal;
    private int cases;
    private int specialCases;

    /** The order is the highest of a derivative in the window. */
    WindowProblem(Lines system, int order, Depth depth) {
        this.system = system;
        this.order = order;
        this.depth = depth;
    }

    boolean hasSplit() {
        return cases + specialCases > 0;
    }

    boolean isRefused() {
        return refusal != null;
    }

    /** Counts one more case, and returns whether it may be followed. */
    boolean admits(Fact source, boolean special) {
        if (special ? ++specialCases <= MOST_SPECIAL_CASES : ++cases <= MOST_CASES) {
            return true;
        }
        refuse(
                Fault.limit(
                        Limit.WINDOW,
                        source.line()
                                .error(
                                        "the factors of " + source.titles() + " give more than " + MOST_CASES
                                                + " cases, which is out of reach"
                                                + "\nBring the values that the claim reads closer together, or keep only the factor that you mean.")),
                special);
        return false;
    }

    boolean isContradiction(Fault gap) {
        return gap.equals(contradiction);
    }

    /** Notes that some case has no solution. */
    void contradict(Fact fact, String condition) {
        if (contradiction == null) {
            contradiction = fact.line()
                    .error("there is no generic solution of " + fact.titles() + condition
                            + "\nSolving leaves a condition that generic data do not meet. Look for a slip, or name every unknown before 'solving'."
                            + system.motion.advice());
        }
    }

    /** Notes that some case could not be followed. */
    void refuse(Fault cause, boolean special) {
        if (special && specialRefusal == null) {
            specialRefusal = cause;
        } else if (!special && refusal == null) {
            refusal = cause;
        }
    }

    Fault underived(Fact fact, String cause) {
        return fact.line()
                .error("the relations that follow from " + fact.titles() + " cannot be derived: " + cause
                        + "\nThe system may have no generic solution. If it has, add the relations as further lines, each linear in some unknown."
                        + system.motion.advice());
    }

    /**
     * Returns why some cases are not the whole general solution, if they are not. A special case that was not followed
     * lies where a printed condition fails, and so is only missed if there is no other.
     */
    Optional<Fault> gap(List<Triangulation> found) {
        if (refusal != null || found.stream().anyMatch(each -> !each.isSpecial())) {
            return Optional.ofNullable(refusal);
        }
        return specialRefusal != null || !found.isEmpty()
                ? Optional.ofNullable(specialRefusal)
                : Optional.of(Objects.requireNonNull(contradiction));
    }
}
