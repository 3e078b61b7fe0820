/** The {@code taucheck} command. Its classes are not part of the Java API. */
@NullMarked
package org.taucheck.cli;

import org.jspecify.annotations.NullMarked;
