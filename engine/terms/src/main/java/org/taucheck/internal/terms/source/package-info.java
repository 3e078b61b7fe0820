/** Texts, places in them, and the spelling of names. */
@NullMarked
package org.taucheck.internal.terms.source;

import org.jspecify.annotations.NullMarked;
