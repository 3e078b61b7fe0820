/** The repairs that a search suggests, with the texts that the command shows and writes. */
@NullMarked
package org.taucheck.analysis.internal.suggestions;

import org.jspecify.annotations.NullMarked;
