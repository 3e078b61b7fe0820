/** What the other modules need of a file: its resolved statements, its claims, and its text. */
@NullMarked
package org.taucheck.notation.internal.shared;

import org.jspecify.annotations.NullMarked;
