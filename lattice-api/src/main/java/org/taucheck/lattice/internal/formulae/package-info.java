/** Java's formulae and lattice functions, as terms. */
@NullMarked
package org.taucheck.lattice.internal.formulae;

import org.jspecify.annotations.NullMarked;
