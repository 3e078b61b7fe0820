/** The generalised Lotka-Volterra lattice and its Pfaffian solution. */
@NullMarked
package org.taucheck.equations.glv;

import org.jspecify.annotations.NullMarked;
