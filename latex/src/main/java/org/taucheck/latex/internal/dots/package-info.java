/** Finds what the dots of a list, a sum, a product or a matrix stand for, from the trees beside them. */
@NullMarked
package org.taucheck.latex.internal.dots;

import org.jspecify.annotations.NullMarked;
