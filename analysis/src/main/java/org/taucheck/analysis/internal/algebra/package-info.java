/** Polynomials and rational functions in many variables, on the Rings library. */
@NullMarked
package org.taucheck.analysis.internal.algebra;

import org.jspecify.annotations.NullMarked;
