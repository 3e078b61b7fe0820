/** What the symbols of a formula stand for: the names in sight, the notations that fit, and one to propose if none does. */
@NullMarked
package org.taucheck.latex.internal.symbols;

import org.jspecify.annotations.NullMarked;
