/** Exact values and proofs: an evaluation is recorded as a circuit, and the circuit is expanded. */
@NullMarked
package org.taucheck.analysis.internal.symbolic;

import org.jspecify.annotations.NullMarked;
