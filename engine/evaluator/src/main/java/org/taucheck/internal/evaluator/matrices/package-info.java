/** The nodes that make a matrix from a rule, or take its determinant or Pfaffian. */
@NullMarked
package org.taucheck.internal.evaluator.matrices;

import org.jspecify.annotations.NullMarked;
