/** The discrete KP equation and its determinant solution. */
@NullMarked
package org.taucheck.equations.dkp;

import org.jspecify.annotations.NullMarked;
