/** The door of the engine: terms at sites, evaluated over any ring or written out. */
@NullMarked
package org.taucheck.internal.exact.query;

import org.jspecify.annotations.NullMarked;
