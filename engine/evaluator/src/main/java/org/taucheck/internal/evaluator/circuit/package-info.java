/** Evaluations that are recorded as circuits of gates, to be transformed and then replayed in any ring. */
@NullMarked
package org.taucheck.internal.evaluator.circuit;

import org.jspecify.annotations.NullMarked;
