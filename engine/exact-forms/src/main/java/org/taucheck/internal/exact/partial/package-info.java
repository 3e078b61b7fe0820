/**
 * What clauses, guards and ranges mean at a symbolic site, which stands for many sites. An answer holds at all of them, or
 * else is refused. Part of what a proof trusts.
 */
@NullMarked
package org.taucheck.internal.exact.partial;

import org.jspecify.annotations.NullMarked;
