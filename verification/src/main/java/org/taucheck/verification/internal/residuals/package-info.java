/** A claim as the summands of its lines, and their values from site to site. */
@NullMarked
package org.taucheck.verification.internal.residuals;

import org.jspecify.annotations.NullMarked;
