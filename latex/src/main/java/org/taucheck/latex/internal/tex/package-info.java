/** The part of TeX that comes before typesetting: tokens, macros, conditionals, counters and included files. */
@NullMarked
package org.taucheck.latex.internal.tex;

import org.jspecify.annotations.NullMarked;
