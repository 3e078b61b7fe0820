/** Looks for proofs. Nothing here is trusted: it only answers the checker's questions. */
@NullMarked
package org.taucheck.proofs.internal.search;

import org.jspecify.annotations.NullMarked;
