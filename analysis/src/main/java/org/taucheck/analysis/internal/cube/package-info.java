/** Consistency around the cube, and the Lax pair that it gives. */
@NullMarked
package org.taucheck.analysis.internal.cube;

import org.jspecify.annotations.NullMarked;
