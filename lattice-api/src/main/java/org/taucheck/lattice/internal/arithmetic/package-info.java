/** Exact arithmetic that knows nothing of formulae: rings, rows, polynomials, seeded data and threads. */
@NullMarked
package org.taucheck.lattice.internal.arithmetic;

import org.jspecify.annotations.NullMarked;
