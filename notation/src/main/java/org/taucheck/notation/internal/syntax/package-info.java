/** From text to syntax trees. Every tree remembers where it was written. */
@NullMarked
package org.taucheck.notation.internal.syntax;

import org.jspecify.annotations.NullMarked;
