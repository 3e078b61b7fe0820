/** Turns the sides of a claim into scalar equations, directly or by way of a recorded circuit. */
@NullMarked
package org.taucheck.internal.exact.recording;

import org.jspecify.annotations.NullMarked;
