package org.taucheck.lattice;

/**
 * A function on a lattice, written once for every ring. Implement it with a reference to a generic method.
 *
 * <p>The error bound of a verdict rests on one rule: a function reaches its values through the ring's arithmetic and
 * the draw's data alone, and never branches on a value.
 */
@FunctionalInterface
public interface LatticeFunction {
    /** Returns the function's values for one choice of ring and generic data. */
    <E> LatticeValues<E> over(Draw<E> draw);
}
