package org.taucheck.internal.exact.roots;

import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.terms.tree.Term;

/**
 * What a fresh datum stands for.
 *
 * @param function an exponential, a logarithm or an arctangent
 * @param argument what that is taken of
 * @param place where it was first called for
 */
public record Transcendental(
        Elementary function, Surd argument, @Nullable Term place) {}
