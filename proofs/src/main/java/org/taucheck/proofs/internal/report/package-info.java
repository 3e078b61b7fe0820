/** Writes what the checker accepted for people: as a summary, as claims for {@code check}, and as LaTeX. */
@NullMarked
package org.taucheck.proofs.internal.report;

import org.jspecify.annotations.NullMarked;
