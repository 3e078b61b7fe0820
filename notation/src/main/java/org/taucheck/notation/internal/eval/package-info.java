/**
 * The one evaluator of the notation, over any ring.
 *
 * <p>A value is a {@code Plain} (an exact number, a label or a list) or else an element of the ring. Numbers stay exact
 * until they meet generic data, and only plain values steer evaluation. So every ring sees the same operations in the
 * same order, which is what makes a bound tracked in one ring valid for another.
 */
@NullMarked
package org.taucheck.notation.internal.eval;

import org.jspecify.annotations.NullMarked;
