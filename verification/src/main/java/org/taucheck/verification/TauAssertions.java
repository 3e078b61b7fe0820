package org.taucheck.verification;

import org.taucheck.lattice.Solution;

/** Assertions for JUnit, jqwik or any other test framework. A failure explains itself as the command does. */
public final class TauAssertions {
    private TauAssertions() {}

    /** Asserts that a solution solves its equation, on a fresh seed. A vacuous or undefined one does not. */
    public static void assertHolds(Solution solution) {
        expect(Verdict.Outcome.HOLDS, Verifier.fresh().check(solution));
    }

    /** Asserts that a solution solves its equation, on the given seed. */
    public static void assertHolds(Solution solution, long seed) {
        assertHolds(Claim.of(solution), seed);
    }

    /** Asserts that a claim holds, on the given seed. */
    public static void assertHolds(Claim claim, long seed) {
        expect(Verdict.Outcome.HOLDS, Verifier.seeded(seed).check(claim));
    }

    /** Asserts that some residual of a supposed solution is not zero, on a fresh seed. */
    public static void assertFails(Solution solution) {
        expect(Verdict.Outcome.FAILS, Verifier.fresh().check(solution));
    }

    /** Asserts that some residual of a supposed solution is not zero, on the given seed. */
    public static void assertFails(Solution solution, long seed) {
        assertFails(Claim.of(solution), seed);
    }

    /** Asserts that some residual of a claim is not zero, on the given seed. */
    public static void assertFails(Claim claim, long seed) {
        expect(Verdict.Outcome.FAILS, Verifier.seeded(seed).check(claim));
    }

    private static void expect(Verdict.Outcome expected, Verdict verdict) {
        if (verdict.outcome() != expected) {
            throw new AssertionError("expected '" + expected + "', but " + verdict + "\n    replay: Verifier.seeded("
                    + verdict.seed() + "L).check(...)");
        }
    }
}
