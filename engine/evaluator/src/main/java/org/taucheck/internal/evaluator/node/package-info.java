/** The compiled form of each kind of term, and the table of built-in functions. */
@NullMarked
package org.taucheck.internal.evaluator.node;

import org.jspecify.annotations.NullMarked;
