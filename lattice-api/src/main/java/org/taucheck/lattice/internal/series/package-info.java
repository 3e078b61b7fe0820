/** Laurent series of the gates of a circuit. */
@NullMarked
package org.taucheck.lattice.internal.series;

import org.jspecify.annotations.NullMarked;
