/** Sparse polynomials and rational functions in many variables. */
@NullMarked
package org.taucheck.internal.algebra.polynomials;

import org.jspecify.annotations.NullMarked;
