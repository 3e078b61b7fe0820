/**
 * Reads terms at a symbolic site into normal forms: the rules of unfolding, induction and differentiation. Part of the
 * trusted base.
 *
 * <p>Wherever a term's own divisors are not zero, it has a value, and that is the value of its form. A test whose outcome
 * varies is never guessed: it throws {@code Undecided}.
 */
@NullMarked
package org.taucheck.proofs.internal.reading;

import org.jspecify.annotations.NullMarked;
