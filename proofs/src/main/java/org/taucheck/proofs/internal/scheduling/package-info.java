/** Shares the time among claims, for the provers and for the command. */
@NullMarked
package org.taucheck.proofs.internal.scheduling;

import org.jspecify.annotations.NullMarked;
