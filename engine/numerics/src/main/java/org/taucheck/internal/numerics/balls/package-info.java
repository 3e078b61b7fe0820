/** Complex numbers with a radius that is never too small, and their elementary functions. */
@NullMarked
package org.taucheck.internal.numerics.balls;

import org.jspecify.annotations.NullMarked;
