/** Arranges the tokens of a formula as they stand on the page, before any of them is given a meaning. */
@NullMarked
package org.taucheck.latex.internal.layout;

import org.jspecify.annotations.NullMarked;
