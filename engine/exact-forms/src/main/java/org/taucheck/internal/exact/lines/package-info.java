/** What is asked of the lines of a claim, and the scalar equations that they come to. */
@NullMarked
package org.taucheck.internal.exact.lines;

import org.jspecify.annotations.NullMarked;
