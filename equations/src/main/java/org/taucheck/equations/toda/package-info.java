/** The Toda lattice of DKP type and its Pfaffian solution. */
@NullMarked
package org.taucheck.equations.toda;

import org.jspecify.annotations.NullMarked;
