/** Turns terms into nodes. With those it is the only evaluator: every ring and every feature goes through it. */
@NullMarked
package org.taucheck.internal.evaluator.compile;

import org.jspecify.annotations.NullMarked;
