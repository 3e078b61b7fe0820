/** What a term is compiled to, and the nodes that call no symbol: arithmetic, lists, loops and derivatives. */
@NullMarked
package org.taucheck.internal.evaluator.node;

import org.jspecify.annotations.NullMarked;
