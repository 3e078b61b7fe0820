/** A resolved file with its claims, and the edits that make another of it. */
@NullMarked
package org.taucheck.notation.internal.program;

import org.jspecify.annotations.NullMarked;
