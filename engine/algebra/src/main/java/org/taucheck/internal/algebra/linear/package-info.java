/** Linear combinations over keys of any kind: with whole multiples, and over a field. */
@NullMarked
package org.taucheck.internal.algebra.linear;

import org.jspecify.annotations.NullMarked;
