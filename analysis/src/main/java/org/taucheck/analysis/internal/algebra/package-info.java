/** Factorisation and greatest common divisors: the only use of the Rings library's multivariate polynomials. */
@NullMarked
package org.taucheck.analysis.internal.algebra;

import org.jspecify.annotations.NullMarked;
