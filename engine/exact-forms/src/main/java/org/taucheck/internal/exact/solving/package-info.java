/** Writes the values of unknowns, as far as a claim reads them, in terms of free data. */
@NullMarked
package org.taucheck.internal.exact.solving;

import org.jspecify.annotations.NullMarked;
