package org.taucheck.internal.algebra.faults;

import java.util.Optional;

/** What stops work that would otherwise go on. */
public enum Limit {
    TIME("the Duration argument"),
    SITES("Limits.withSites"),
    NESTING("Limits.withNesting"),
    RECURSION("Limits.withRecursion"),
    LIST_SIZE("Limits.withListSize"),
    INTEGER_BITS("Limits.withIntegerBits"),
    LOOP_STEPS("Limits.withLoopSteps"),
    TERMS("withMaxTerms"),
    MONOMIALS("the argument maxMonomials"),
    DEGREE("the argument maxDegree"),
    MATRIX_ORDER("maxOrder in MatrixFile.Options"),
    MATRIX_DIGITS("maxDigits in MatrixFile.Options"),
    HEAP("-Xmx"),
    /** A window of {@code solving} takes too many roots, cases or terms. A smaller one might not. */
    WINDOW("a smaller window"),
    /** One that cannot be raised. */
    FIXED("a smaller problem");

    final String inJava;

    Limit(String inJava) {
        this.inJava = inJava;
    }

    /** Returns the limit that left a result unfinished, if one did. */
    public static Optional<Limit> thatStopped(Stoppable result) {
        return result.stoppedBy();
    }

    /** Names what raises this limit, in the {@link Wording} of the work in hand. */
    public String control() {
        return Wording.current().control(this);
    }

    /** Returns "raise the limit with" and the {@link #control}. */
    public String advice() {
        return "raise the limit with " + control();
    }
}
