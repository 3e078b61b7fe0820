/** Decides claims by exact arithmetic on seeded random data, and explains the verdicts. */
@NullMarked
package org.taucheck.verification;

import org.jspecify.annotations.NullMarked;
