/** Finds the displays of a manuscript, with their labels and the numbers that LaTeX would print. */
@NullMarked
package org.taucheck.latex.internal.document;

import org.jspecify.annotations.NullMarked;
