/** What a formula means: resolved terms, the symbols that they name, and how they are printed and rewritten. */
@NullMarked
package org.taucheck.lattice.internal.term;

import org.jspecify.annotations.NullMarked;
