/** Rings, what each can do, rows over them, and draws of generic data in them. */
@NullMarked
package org.taucheck.internal.algebra.rings;

import org.jspecify.annotations.NullMarked;
