/** What the other modules do with terms: evaluate them, unfold them, and read equations' stencils off them. */
@NullMarked
package org.taucheck.lattice.internal.shared;

import org.jspecify.annotations.NullMarked;
