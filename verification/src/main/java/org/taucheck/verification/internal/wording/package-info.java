/** Verdicts and sets of sites, in words. */
@NullMarked
package org.taucheck.verification.internal.wording;

import org.jspecify.annotations.NullMarked;
