/** Repairs false formulae. Discovery, proof and degree growth live here too, behind the command. */
@NullMarked
package org.taucheck.analysis;

import org.jspecify.annotations.NullMarked;
