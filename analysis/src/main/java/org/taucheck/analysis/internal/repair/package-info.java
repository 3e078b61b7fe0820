/** The search for small changes that make failing claims true. */
@NullMarked
package org.taucheck.analysis.internal.repair;

import org.jspecify.annotations.NullMarked;
