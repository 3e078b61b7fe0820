/** Degree growth along a random line: evidence for or against integrability. */
@NullMarked
package org.taucheck.analysis.internal.growth;

import org.jspecify.annotations.NullMarked;
