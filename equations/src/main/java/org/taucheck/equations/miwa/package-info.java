/** Miwa's equation (discrete BKP) and its Pfaffian solution. */
@NullMarked
package org.taucheck.equations.miwa;

import org.jspecify.annotations.NullMarked;
