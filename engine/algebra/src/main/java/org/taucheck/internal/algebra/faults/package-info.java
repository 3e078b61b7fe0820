/** Errors: bad input, a limit that is passed, and a divisor that is zero; and the advice that goes with them. */
@NullMarked
package org.taucheck.internal.algebra.faults;

import org.jspecify.annotations.NullMarked;
