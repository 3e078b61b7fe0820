/**
 * The only code that says {@code proved}. It asks an {@code Advisor} for each choice, and checks the answer exactly. With
 * the packages {@code forms} and {@code reading} it is the trusted base, which uses nothing of the search.
 */
@NullMarked
package org.taucheck.proofs.internal.checker;

import org.jspecify.annotations.NullMarked;
