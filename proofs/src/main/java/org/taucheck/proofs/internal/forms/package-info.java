/**
 * Normal forms of values at a symbolic site: rational functions of atoms. Part of the trusted base.
 *
 * <p>Each atom has a value at every point of its counters' ranges, and its factory refuses what would not. Two equal
 * forms therefore have equal values. Unequal forms may have equal values too, which can only leave a proof unfinished.
 */
@NullMarked
package org.taucheck.proofs.internal.forms;

import org.jspecify.annotations.NullMarked;
