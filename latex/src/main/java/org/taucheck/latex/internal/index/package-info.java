/** Finds equations by their labels, numbers and lines. */
@NullMarked
package org.taucheck.latex.internal.index;

import org.jspecify.annotations.NullMarked;
