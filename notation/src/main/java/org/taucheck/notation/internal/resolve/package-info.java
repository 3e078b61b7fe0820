/** Turns syntax into terms. Nothing after this reads syntax. */
@NullMarked
package org.taucheck.notation.internal.resolve;

import org.jspecify.annotations.NullMarked;
