/** What a file asserts and asks, as terms. */
@NullMarked
package org.taucheck.internal.terms.statements;

import org.jspecify.annotations.NullMarked;
