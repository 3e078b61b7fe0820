/** Factors polynomials over the rationals, as far as solving needs, and finds their integer roots. */
@NullMarked
package org.taucheck.internal.exact.factoring;

import org.jspecify.annotations.NullMarked;
