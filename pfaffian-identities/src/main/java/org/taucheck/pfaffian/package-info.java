/** Pfaffians and determinants over any ring, the evolutions of their elements, and the identities among them. */
@NullMarked
package org.taucheck.pfaffian;

import org.jspecify.annotations.NullMarked;
