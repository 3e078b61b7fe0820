package org.taucheck.notation;

import org.taucheck.internal.evaluator.value.SizeLimits;

/** Limits that turn a runaway input into an error. The defaults lie far above real use. Immutable. */
public final class Limits {
    /** A million sites, nesting 10,000 deep, a million nested calls, ten million items, four million bits and 10^10 steps. */
    public static final Limits DEFAULT = new Limits(
            SizeLimits.DEFAULT.sites(),
            10_000,
            SizeLimits.DEFAULT.recursion(),
            SizeLimits.DEFAULT.listSize(),
            SizeLimits.DEFAULT.integerBits(),
            SizeLimits.DEFAULT.loopSteps());

    private final int sites;
    private final int nesting;
    private final int recursion;
    private final int listSize;
    private final int integerBits;
    private final long loopSteps;

    private Limits(int sites, int nesting, int recursion, int listSize, int integerBits, long loopSteps) {
        if (sites < 1 || nesting < 1 || recursion < 1 || listSize < 1 || integerBits < 1 || loopSteps < 1) {
            throw new IllegalArgumentException("a limit must be at least 1");
        }
        this.sites = sites;
        this.nesting = nesting;
        this.recursion = recursion;
        this.listSize = listSize;
        this.integerBits = integerBits;
        this.loopSteps = loopSteps;
    }

    /** Returns the most sites that one claim may have. */
    public int sites() {
        return sites;
    }

    /** Returns how deep brackets, signs and powers may nest. */
    public int nesting() {
        return nesting;
    }

    /** Returns the most calls that may be in progress at once. */
    public int recursion() {
        return recursion;
    }

    /** Returns the most items of a list or a loop. A matrix may have eight times as many entries. */
    public int listSize() {
        return listSize;
    }

    /** Returns the most bits of a number that has to be known exactly. */
    public int integerBits() {
        return integerBits;
    }

    /** Returns the most steps, each about one turn or call, that a sum, a product or a list may be expected to take. */
    public long loopSteps() {
        return loopSteps;
    }

    /** Returns these limits with another value of {@link #sites}. */
    public Limits withSites(int limit) {
        return new Limits(limit, nesting, recursion, listSize, integerBits, loopSteps);
    }

    /** Returns these limits with another value of {@link #nesting}. */
    public Limits withNesting(int limit) {
        return new Limits(sites, limit, recursion, listSize, integerBits, loopSteps);
    }

    /** Returns these limits with another value of {@link #recursion}. */
    public Limits withRecursion(int limit) {
        return new Limits(sites, nesting, limit, listSize, integerBits, loopSteps);
    }

    /** Returns these limits with another value of {@link #listSize}. */
    public Limits withListSize(int limit) {
        return new Limits(sites, nesting, recursion, limit, integerBits, loopSteps);
    }

    /** Returns these limits with another value of {@link #integerBits}. */
    public Limits withIntegerBits(int limit) {
        return new Limits(sites, nesting, recursion, listSize, limit, loopSteps);
    }

    /** Returns these limits with another value of {@link #loopSteps}. */
    public Limits withLoopSteps(long limit) {
        return new Limits(sites, nesting, recursion, listSize, integerBits, limit);
    }
}
