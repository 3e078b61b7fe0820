/** What the command needs of a repair beyond the public API. */
@NullMarked
package org.taucheck.analysis.internal.shared;

import org.jspecify.annotations.NullMarked;
