/** The state of an evaluation, and the compiled forms of symbols that it calls. */
@NullMarked
package org.taucheck.internal.evaluator.runtime;

import org.jspecify.annotations.NullMarked;
