/** Condensation algorithms, which iterate the equations of the packages below this one. */
@NullMarked
package org.taucheck.equations;

import org.jspecify.annotations.NullMarked;
