/** Rewrites formulae as text, the way a person would write them. */
@NullMarked
package org.taucheck.analysis.internal.text;

import org.jspecify.annotations.NullMarked;
