/** Turns terms into nodes. With those it is the only evaluator: every ring and every feature goes through it. */
@NullMarked
package org.taucheck.lattice.internal.compile;

import org.jspecify.annotations.NullMarked;
