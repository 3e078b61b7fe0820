package org.taucheck.internal.algebra.minors;

import java.util.Arrays;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.algebra.rings.Envelope;

/** What tells a Pfaffian from a determinant, in the algorithms that serve both. */
enum Shape {
    /** A Pfaffian: rows and columns share their labels, and the entries above the diagonal say everything. */
    SKEW,
    /** A determinant. */
    SQUARE;

    /** The logarithms to base 2 of 0, 1, 2, ..., as far as they have been needed. */
    private static volatile double[] log2 = {};

    /** Returns the first column of a row that has to be read. */
    int firstColumn(int row) {
        return this == SKEW ? row + 1 : 0;
    }

    /** Returns the number of rows that one pivot, or one factor of a term, uses up. */
    int rowsPerPivot() {
        return this == SKEW ? 2 : 1;
    }

    /** Returns the value by elimination in the ring. */
    <E> E eliminate(CommutativeRing<E> ring, Effort effort, int order, Entries<E> entries) {
        return this == SKEW
                ? new SkewElimination<>(ring, effort, order, entries).pfaffian()
                : new GaussianElimination<>(ring, effort, order, entries).determinant();
    }

    /** Bounds the value from a bound on every entry. A Pfaffian has (n - 1)!! terms, and a determinant n!. */
    <E> E bound(Envelope<E> envelope, int order, E entry) {
        double log2Terms = 0;
        double[] logs = log2UpTo(order);
        for (int choices = this == SKEW ? order - 1 : order; choices > 1; choices -= rowsPerPivot()) {
            log2Terms += logs[choices];
        }
        double entries = this == SKEW ? order * (order - 1.0) / 2 : (double) order * order;
        return envelope.sumOfProducts(entry, order / rowsPerPivot(), log2Terms * (1 + 1e-9), entries);
    }

    private static double[] log2UpTo(int last) {
        double[] known = log2;
        if (known.length <= last) {
            known = new double[2 * last];
            Arrays.setAll(known, n -> StrictMath.log(n) / StrictMath.log(2));
            log2 = known;
        }
        return known;
    }
}
