/** Removes roots and exponentials from a circuit, and leaves rational gates that say exactly the same. */
@NullMarked
package org.taucheck.lattice.internal.algebraic;

import org.jspecify.annotations.NullMarked;
