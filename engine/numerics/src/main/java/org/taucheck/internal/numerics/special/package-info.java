/** Special functions of balls, and their derivatives. The door is {@link SpecialFunction}. */
@NullMarked
package org.taucheck.internal.numerics.special;

import org.jspecify.annotations.NullMarked;
