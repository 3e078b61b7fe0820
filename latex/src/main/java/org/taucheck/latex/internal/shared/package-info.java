/** The door of this module: a manuscript, and its formulae as trees. */
@NullMarked
package org.taucheck.latex.internal.shared;

import org.jspecify.annotations.NullMarked;
