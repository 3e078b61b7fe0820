/** Turns the sides of a claim into scalar equations, directly or by way of a recorded circuit. */
@NullMarked
package org.taucheck.lattice.internal.recording;

import org.jspecify.annotations.NullMarked;
