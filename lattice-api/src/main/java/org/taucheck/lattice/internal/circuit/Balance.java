package org.taucheck.lattice.internal.circuit;

import java.util.List;

/**
 * One scalar equation that a line of a claim comes to at a site. A line of matrices, series or roots has several.
 *
 * @param line the line's index
 * @param where which entry, order or coefficient of a root this is; empty for a line that is one equation
 * @param terms the share of each of the line's summands; none if the equation is no sum of theirs
 * @param residual what must be zero
 * @param truncated whether the line has an O term, so that it says something even if every term is zero
 * @param <E> the type of the ring's elements
 */
public record Balance<E>(int line, List<String> where, List<E> terms, E residual, boolean truncated) {}
