/** What the reader is told about a {@code .tau} file, and the tree that it gives back for the resolver. */
@NullMarked
package org.taucheck.latex.internal.tree;

import org.jspecify.annotations.NullMarked;
