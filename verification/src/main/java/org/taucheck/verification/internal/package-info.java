/** Shared between taucheck's modules. Nothing here is part of the public API. */
@NullMarked
package org.taucheck.verification.internal;

import org.jspecify.annotations.NullMarked;
