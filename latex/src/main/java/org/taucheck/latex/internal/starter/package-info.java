/** Writes a first {@code .tau} file for a manuscript. Its guesses are proposals, and no verdict rests on them. */
@NullMarked
package org.taucheck.latex.internal.starter;

import org.jspecify.annotations.NullMarked;
