/** Equations as lines of terms: their shapes, corners, reductions and catalogue. */
@NullMarked
package org.taucheck.lattice.internal.equations;

import org.jspecify.annotations.NullMarked;
