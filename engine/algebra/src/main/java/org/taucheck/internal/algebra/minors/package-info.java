/** Determinants and Pfaffians: one algorithm a class, and the eliminations that nested minors share. */
@NullMarked
package org.taucheck.internal.algebra.minors;

import org.jspecify.annotations.NullMarked;
