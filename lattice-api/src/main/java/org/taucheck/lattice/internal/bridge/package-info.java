/** Between the public rings, draws and exceptions, and the engine's. */
@NullMarked
package org.taucheck.lattice.internal.bridge;

import org.jspecify.annotations.NullMarked;
