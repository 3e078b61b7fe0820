/** Proofs for every order: a claim with its loops unbounded. Start at {@link org.taucheck.proofs.OrderProver}. */
@NullMarked
package org.taucheck.proofs;

import org.jspecify.annotations.NullMarked;
