/** What functions, Pfaffian families and generic data are compiled to, and the nodes that call them. */
@NullMarked
package org.taucheck.internal.evaluator.definitions;

import org.jspecify.annotations.NullMarked;
