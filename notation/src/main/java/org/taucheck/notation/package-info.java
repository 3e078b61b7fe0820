/** Reads {@code .tau} files into claims, and matrix files into matrices. */
@NullMarked
package org.taucheck.notation;

import org.jspecify.annotations.NullMarked;
