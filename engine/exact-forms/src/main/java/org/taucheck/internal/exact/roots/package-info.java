/** Removes roots and exponentials from a circuit, and leaves rational gates that say exactly the same. */
@NullMarked
package org.taucheck.internal.exact.roots;

import org.jspecify.annotations.NullMarked;
