package org.taucheck.internal.exact.partial;

import org.taucheck.internal.algebra.linear.AffineForm;

/**
 * {@code FIRST..LAST by STEP} at a symbolic site.
 *
 * @param first the first item, if there is one
 * @param last what no item passes
 * @param step not 0
 */
public record SymbolicRange<I extends AffineForm<?, I>>(I first, I last, long step) {
    /** Returns the item at a position from 0. */
    public I item(I position) {
        return first.plus(position, step);
    }
}
