/** Between terms and polynomials. */
@NullMarked
package org.taucheck.internal.terms.polynomials;

import org.jspecify.annotations.NullMarked;
