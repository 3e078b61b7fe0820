/** The state of an evaluation, and the compiled forms of symbols that it calls. */
@NullMarked
package org.taucheck.lattice.internal.runtime;

import org.jspecify.annotations.NullMarked;
