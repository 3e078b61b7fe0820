/** Finds the values of params at which a file's claims hold. */
@NullMarked
package org.taucheck.analysis.internal.unknowns;

import org.jspecify.annotations.NullMarked;
