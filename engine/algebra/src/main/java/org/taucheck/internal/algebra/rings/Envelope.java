package org.taucheck.internal.algebra.rings;

/**
 * A ring whose elements are upper bounds on values, and not values. Nothing in it is known to be zero or a unit, so
 * there is no elimination; a determinant or a Pfaffian is bounded from one bound that covers all its entries.
 *
 * @param <E> the type of the bounds
 */
public interface Envelope<E> extends CommutativeRing<E>, Capabilities<E> {
    @Override
    default boolean comparesValues() {
        return false;
    }

    @Override
    default MinorMethod minorMethod() {
        return MinorMethod.BOUND;
    }

    @Override
    default Envelope<E> envelope() {
        return this;
    }

    /** Returns a bound that covers whatever {@code a} or {@code b} covers. */
    E join(E a, E b);

    /** Joins a bound with the elements [from, to) of a row. Neighbours are nearly always one object. */
    default E join(E bound, Row<E> row, int from, int to) {
        E all = bound;
        E last = bound;
        for (int t = from; t < to; t++) {
            E next = row.get(t);
            all = next == last ? all : join(all, next);
            last = next;
        }
        return all;
    }

    /**
     * Bounds a sum of at most 2^{@code log2Terms} signed products, each of {@code factors} different entries out of
     * {@code entries} values that {@code entry} covers. For a determinant of order n: n, log2(n!) and n^2.
     */
    E sumOfProducts(E entry, int factors, double log2Terms, double entries);
}
