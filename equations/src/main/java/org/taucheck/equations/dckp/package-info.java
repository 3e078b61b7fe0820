/** The discrete CKP equation and its Pfaffian solution. */
@NullMarked
package org.taucheck.equations.dckp;

import org.jspecify.annotations.NullMarked;
