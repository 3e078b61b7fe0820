/** The table of built-in functions, and what each of them does. */
@NullMarked
package org.taucheck.internal.evaluator.builtins;

import org.jspecify.annotations.NullMarked;
