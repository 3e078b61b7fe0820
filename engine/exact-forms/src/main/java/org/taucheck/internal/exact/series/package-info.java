/** Laurent series of the gates of a circuit. */
@NullMarked
package org.taucheck.internal.exact.series;

import org.jspecify.annotations.NullMarked;
