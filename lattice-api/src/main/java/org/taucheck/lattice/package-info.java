/** Rings, sites, lattice functions and equations: each is written once and evaluated over any ring. */
@NullMarked
package org.taucheck.lattice;

import org.jspecify.annotations.NullMarked;
