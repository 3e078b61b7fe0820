/** Reads the forms in which matrices are saved. For taucheck's own modules; anything here may change. */
@NullMarked
package org.taucheck.notation.internal.matrix;

import org.jspecify.annotations.NullMarked;
