/** Carries a change of a formula back to the LaTeX that it was read from, in the author's own spelling. */
@NullMarked
package org.taucheck.notation.internal.reprint;

import org.jspecify.annotations.NullMarked;
