/** Finds the polynomial relations among some values. */
@NullMarked
package org.taucheck.analysis.internal.discovery;

import org.jspecify.annotations.NullMarked;
