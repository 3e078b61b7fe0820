/** The values of an evaluation that are not elements of a ring, and the tables that hold values compactly. */
@NullMarked
package org.taucheck.internal.evaluator.value;

import org.jspecify.annotations.NullMarked;
