package org.taucheck.internal.evaluator.state;

import org.taucheck.internal.evaluator.value.Interner;

/** Something whose calls stand on the {@link CallStack}. Its arguments lie in the first slots of a frame. */
public interface Callee {

    /** Returns what messages call it. */
    String name();

    /** Returns the number of its arguments. */
    int arity();

    /** Whether it is the derivative of a datum along a time. */
    boolean isFlow();

    /** Writes a call. */
    String show(Interner interner, long[] frame);
}
