/** Integrals, infinite sums and infinite products. Their errors are estimates, not bounds. */
@NullMarked
package org.taucheck.internal.numerics.quadrature;

import org.jspecify.annotations.NullMarked;
