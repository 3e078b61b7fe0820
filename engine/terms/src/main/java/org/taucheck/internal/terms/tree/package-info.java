/** What a formula means: resolved terms, the symbols that they name, and how they are printed and rewritten. */
@NullMarked
package org.taucheck.internal.terms.tree;

import org.jspecify.annotations.NullMarked;
