package org.taucheck.internal.evaluator.runtime;

/** A compiled condition. It never depends on generic data. */
@FunctionalInterface
public interface Condition {
    /** Whether it holds. */
    boolean test(Workspace s, long[] frame);
}
