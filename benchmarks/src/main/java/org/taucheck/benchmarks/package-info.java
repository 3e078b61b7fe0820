/** Measurements beside peers. They run from the root of a checkout, through {@code benchmarks/run}. */
@NullMarked
package org.taucheck.benchmarks;

import org.jspecify.annotations.NullMarked;
