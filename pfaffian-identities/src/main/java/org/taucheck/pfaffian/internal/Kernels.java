package org.taucheck.pfaffian.internal;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.Integers;
import org.taucheck.lattice.Rationals;
import org.taucheck.lattice.Ring;
import org.taucheck.lattice.internal.Envelope;
import org.taucheck.lattice.internal.Symbolic;
import org.taucheck.pfaffian.Matrix.Entries;

/**
 * Chooses the algorithm for one Pfaffian or determinant. Entries may be read more than once or not at all, so they
 * should come from a table. A Pfaffian reads only those above the diagonal.
 *
 * @param <E> the type of the ring's elements
 */
public final class Kernels<E> {
    /** Up to these orders, expansion is the cheapest way over any ring, and the tightest bound in an envelope. */
    private static final int TINY_PFAFFIAN = 4;

    private static final int TINY_DETERMINANT = 2;

    private final Ring<E> ring;
    private final Effort effort;

    /** Computes over {@code ring}, and accounts to {@code effort}. */
    public Kernels(Ring<E> ring, Effort effort) {
        this.ring = ring;
        this.effort = effort;
    }

    /** Whether the ring's large matrices are eliminated in the ring itself. */
    static boolean eliminatesIn(Ring<?> ring) {
        return !(ring instanceof Symbolic || ring instanceof Envelope<?> || isRational(ring));
    }

    private static boolean isRational(Ring<?> ring) {
        return ring instanceof Rationals || ring instanceof Integers;
    }

    /** Returns the Pfaffian. */
    public E pfaffian(int order, Entries<E> upper) {
        return order <= TINY_PFAFFIAN || ring instanceof Symbolic
                ? pfaffianByExpansion(order, upper)
                : pfaffianByElimination(order, upper);
    }

    /** Returns the Pfaffian by expansion. */
    public E pfaffianByExpansion(int order, Entries<E> upper) {
        return order % 2 == 1 ? ring.zero() : Expansion.pfaffian(ring, effort, order, upper);
    }

    /** Returns the Pfaffian by elimination, which for integers and fractions is done modulo primes. */
    public E pfaffianByElimination(int order, Entries<E> upper) {
        if (order % 2 == 1) {
            return ring.zero();
        }
        return order == 0 ? ring.one() : large(Shape.SKEW, order, upper);
    }

    /** Returns the determinant. */
    public E determinant(int order, Entries<E> entries) {
        return order <= TINY_DETERMINANT || ring instanceof Symbolic
                ? Expansion.determinant(ring, effort, order, entries)
                : large(Shape.SQUARE, order, entries);
    }

    E value(Shape shape, int order, Entries<E> entries) {
        return shape == Shape.SKEW ? pfaffian(order, entries) : determinant(order, entries);
    }

    private E large(Shape shape, int order, Entries<E> entries) {
        if (ring instanceof Envelope<E> envelope) {
            E all = entries.at(0, 1);
            for (int i = 0; i < order; i++) {
                effort.spend(order);
                for (int j = shape.firstColumn(i); j < order; j++) {
                    all = envelope.join(all, entries.at(i, j));
                }
            }
            return shape.bound(envelope, order, all);
        } else if (isRational(ring)) {
            long maxBits = (ring instanceof Rationals rationals ? rationals : Rationals.FIELD).maxBits();
            RationalMatrix matrix = new RationalMatrix(shape, order, (i, j) -> fraction(entries.at(i, j)));
            return ring.of(ChineseRemaindering.value(matrix, maxBits, effort));
        }
        return shape.eliminate(ring, effort, order, entries);
    }

    private static BigFraction fraction(Object number) {
        return number instanceof BigInteger integer ? new BigFraction(integer) : (BigFraction) number;
    }
}
