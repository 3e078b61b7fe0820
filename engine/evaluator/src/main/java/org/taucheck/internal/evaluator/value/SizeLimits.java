package org.taucheck.internal.evaluator.value;

/**
 * The limits that turn a runaway evaluation into an error.
 *
 * @param sites the most sites of one claim
 * @param recursion the most calls in progress at once
 * @param listSize the most items of a list or a loop
 * @param integerBits the most bits of a number that has to be known exactly
 * @param loopSteps the most steps that a loop may be expected to take
 */
public record SizeLimits(int sites, int recursion, int listSize, int integerBits, long loopSteps) {
    /** Far above real use. */
    public static final SizeLimits DEFAULT =
            new SizeLimits(1_000_000, 1_000_000, 10_000_000, 4_000_000, 10_000_000_000L);
}
