/** Shared between taucheck's modules. Nothing here or below is part of the public API. */
@NullMarked
package org.taucheck.analysis.internal;

import org.jspecify.annotations.NullMarked;
