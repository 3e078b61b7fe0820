package org.taucheck.internal.algebra.minors;

import java.util.function.Function;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.algebra.rings.Envelope;
import org.taucheck.internal.algebra.rings.Row;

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

    /** Past terms of this many factors, expansion takes more steps than the method of Berkowitz. */
    private static final int MOST_FACTORS_EXPANDED = 8;

    private final CommutativeRing<E> ring;
    private final Capabilities<E> capabilities;
    private final Effort effort;

    /** Computes over {@code ring}, and accounts to {@code effort}. */
    public Kernels(CommutativeRing<E> ring, Effort effort) {
        this.ring = ring;
        this.capabilities = Capabilities.of(ring);
        this.effort = effort;
    }

    /** Whether the ring's large matrices are eliminated in the ring itself. */
    static boolean eliminatesIn(CommutativeRing<?> ring) {
        return Capabilities.of(ring).minorMethod() == Capabilities.MinorMethod.ELIMINATION;
    }

    /** Returns the Pfaffian. */
    public E pfaffian(int order, Entries<E> upper) {
        if (records() && order > 0 && order % 2 == 0) {
            return capabilities.recordMinor(true, order, upper);
        }
        return order <= TINY_PFAFFIAN || expands(order / 2)
                ? pfaffianByExpansion(order, upper)
                : pfaffianByElimination(order, upper);
    }

    /** Returns the Pfaffian by expansion. */
    public E pfaffianByExpansion(int order, Entries<E> upper) {
        return order % 2 == 1 ? ring.zero() : RowExpansion.pfaffian(ring, effort, order, upper);
    }

    /** Returns the Pfaffian by elimination, which for integers and fractions is done modulo primes. */
    public E pfaffianByElimination(int order, Entries<E> upper) {
        if (order % 2 == 1) {
            return ring.zero();
        }
        return order == 0 ? ring.one() : records() ? pfaffian(order, upper) : large(Shape.SKEW, order, upper);
    }

    /** Returns the determinant. */
    public E determinant(int order, Entries<E> entries) {
        if (records() && order > 0) {
            return capabilities.recordMinor(false, order, entries);
        }
        return order <= TINY_DETERMINANT || expands(order)
                ? RowExpansion.determinant(ring, effort, order, entries)
                : large(Shape.SQUARE, order, entries);
    }

    E value(Shape shape, int order, Entries<E> entries) {
        return shape == Shape.SKEW ? pfaffian(order, entries) : determinant(order, entries);
    }

    private boolean records() {
        return capabilities.minorMethod() == Capabilities.MinorMethod.RECORD;
    }

    private boolean expands(int factors) {
        return capabilities.minorMethod() == Capabilities.MinorMethod.EXPANSION
                || (isDivisionFree() && factors <= MOST_FACTORS_EXPANDED);
    }

    private boolean isDivisionFree() {
        return capabilities.minorMethod() == Capabilities.MinorMethod.DIVISION_FREE;
    }

    private E large(Shape shape, int order, Entries<E> entries) {
        Envelope<E> envelope = capabilities.envelope();
        if (envelope != null) {
            E all = entries.at(0, 1);
            Row<E> row = Row.zeros(ring, order);
            for (int i = 0; i < order; i++) {
                effort.spend(order);
                entries.readRow(i, shape.firstColumn(i), order, row);
                all = envelope.join(all, row, shape.firstColumn(i), order);
            }
            return shape.bound(envelope, order, all);
        } else if (isDivisionFree()) {
            return shape == Shape.SKEW
                    ? DivisionFree.pfaffian(ring, effort, order, entries)
                    : DivisionFree.determinant(ring, effort, order, entries);
        } else if (capabilities.minorMethod() == Capabilities.MinorMethod.MODULAR) {
            RationalMatrix matrix = new RationalMatrix(
                    shape,
                    order,
                    (i, j) -> capabilities.number(entries.at(i, j)).orElseThrow());
            return ring.of(MultiModular.value(matrix, capabilities.maxBits(), effort));
        }
        SparseMatrix<E> sparse = SparseMatrix.of(shape, order, entries, ring::isZero);
        return sparse == null
                ? shape.eliminate(ring, effort, order, entries)
                : new SparseElimination<>(ring, effort, sparse, Function.identity()).value();
    }
}
