/** The door of this module: a manuscript, and its formulae as trees. */
@NullMarked
package org.taucheck.latex.internal.paper;

import org.jspecify.annotations.NullMarked;
