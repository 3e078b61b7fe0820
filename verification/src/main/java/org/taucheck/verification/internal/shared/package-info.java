/** What the other modules need of a claim: its residuals, the sweep over its sites, and its verdict in words. */
@NullMarked
package org.taucheck.verification.internal.shared;

import org.jspecify.annotations.NullMarked;
