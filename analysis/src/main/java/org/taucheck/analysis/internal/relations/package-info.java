/** Linear relations among values, found modulo primes and lifted to rational functions of the params. */
@NullMarked
package org.taucheck.analysis.internal.relations;

import org.jspecify.annotations.NullMarked;
