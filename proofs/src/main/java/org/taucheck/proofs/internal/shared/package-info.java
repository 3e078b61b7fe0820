/** What the command needs of this module beyond its public API. */
@NullMarked
package org.taucheck.proofs.internal.shared;

import org.jspecify.annotations.NullMarked;
