package org.taucheck.internal.evaluator.node;

import org.taucheck.internal.evaluator.state.Workspace;

/** A compiled condition. It never depends on generic data. */
@FunctionalInterface
public interface Condition {
    /** Whether it holds. */
    boolean test(Workspace s, long[] frame);
}
