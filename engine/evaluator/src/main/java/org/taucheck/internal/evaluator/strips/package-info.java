/** Many values of one term at once, which fill a line of a large matrix. It is only ever a short cut. */
@NullMarked
package org.taucheck.internal.evaluator.strips;

import org.jspecify.annotations.NullMarked;
