/** Gives the atoms of a formula their one meaning, or refuses them at their place. */
@NullMarked
package org.taucheck.latex.internal.reading;

import org.jspecify.annotations.NullMarked;
