/** Threads with deep stacks, and the limit on their time. */
@NullMarked
package org.taucheck.internal.algebra.work;

import org.jspecify.annotations.NullMarked;
