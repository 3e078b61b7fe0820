package org.taucheck.internal.algebra.minors;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.Entries;

/** Expansion along the first row, with each minor computed once and zero entries skipped. It never divides. */
final class RowExpansion<E> {
    private static final int MAX_MINORS = 2_000_000;

    private final CommutativeRing<E> ring;
    private final Effort effort;
    private final Entries<E> upper;
    private final int firstPartner;
    private final Map<BitSet, E> minors = new HashMap<>();

    private RowExpansion(CommutativeRing<E> ring, Effort effort, Entries<E> upper, int firstPartner) {
        this.ring = ring;
        this.effort = effort;
        this.upper = upper;
        this.firstPartner = firstPartner;
    }

    /** The order must be even. */
    static <E> E pfaffian(CommutativeRing<E> ring, Effort effort, int order, Entries<E> upper) {
        return new RowExpansion<>(ring, effort, upper, 0).whole(order);
    }

    /** A determinant is the Pfaffian of its rows and then its columns backwards, where only a row and a column pair. */
    static <E> E determinant(CommutativeRing<E> ring, Effort effort, int order, Entries<E> entries) {
        return new RowExpansion<>(ring, effort, (i, j) -> entries.at(i, 2 * order - 1 - j), order).whole(2 * order);
    }

    private E whole(int order) {
        BitSet all = new BitSet();
        all.set(0, order);
        return order == 0 ? ring.one() : minor(all);
    }

    private E minor(BitSet indices) {
        int first = indices.nextSetBit(0);
        if (indices.cardinality() == 2) {
            return upper.at(first, indices.length() - 1);
        }
        E known = minors.get(indices);
        if (known != null) {
            return known;
        }
        if (minors.size() >= MAX_MINORS) {
            throw Fault.limit(
                    "the expansion has more than " + MAX_MINORS + " minors; use elimination, or a smaller order");
        }
        E sum = expand(indices, first);
        minors.put(indices, sum);
        return sum;
    }

    private E expand(BitSet indices, int first) {
        E sum = null;
        boolean negative = true;
        for (int j = indices.nextSetBit(first + 1); j >= 0; j = indices.nextSetBit(j + 1)) {
            negative = !negative;
            if (j < firstPartner) {
                continue;
            }
            E entry = upper.at(first, j);
            if (!ring.isZero(entry)) {
                effort.spend(2);
                BitSet rest = (BitSet) indices.clone();
                rest.clear(first);
                rest.clear(j);
                E term = ring.multiply(negative ? ring.negate(entry) : entry, minor(rest));
                // A determinant meets its columns from the last, and a formula reads better from the first.
                sum = sum == null ? term : firstPartner > 0 ? ring.add(term, sum) : ring.add(sum, term);
            }
        }
        return sum == null ? ring.zero() : sum;
    }
}
