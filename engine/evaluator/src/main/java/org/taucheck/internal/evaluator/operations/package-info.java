/** What is done to values: arithmetic on numbers, elements and matrices, minors, and the elementary functions. */
@NullMarked
package org.taucheck.internal.evaluator.operations;

import org.jspecify.annotations.NullMarked;
