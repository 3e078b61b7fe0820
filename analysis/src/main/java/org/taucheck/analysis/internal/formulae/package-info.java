/** Algebra on formulae, for the commands that derive statements and print them. */
@NullMarked
package org.taucheck.analysis.internal.formulae;

import org.jspecify.annotations.NullMarked;
