/** The kernels behind Pfaffians and determinants. For taucheck's own modules; anything here may change. */
@NullMarked
package org.taucheck.pfaffian.internal;

import org.jspecify.annotations.NullMarked;
