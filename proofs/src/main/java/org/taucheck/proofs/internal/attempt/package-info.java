/** One attempt at one claim: the checks by sampling that surround the proof, and the search for a site that fails. */
@NullMarked
package org.taucheck.proofs.internal.attempt;

import org.jspecify.annotations.NullMarked;
