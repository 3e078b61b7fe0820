package org.taucheck.internal.evaluator.state;

import org.taucheck.internal.evaluator.value.Interner;

/** Something whose calls stand on the {@link CallStack}. Its arguments lie in the first slots of a frame. */
public abstract class Callee {
    /** What messages call it. */
    public final String name;

    /** The number of its arguments. */
    public final int arity;

    /** Whether it is the derivative of a datum along a time. Every call asks this, so it is no method. */
    final boolean isFlow;

    protected Callee(String name, int arity, boolean isFlow) {
        this.name = name;
        this.arity = arity;
        this.isFlow = isFlow;
    }

    /** Writes a call. */
    public abstract String show(Interner interner, long[] frame);
}
