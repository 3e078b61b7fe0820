package org.taucheck.internal.algebra.minors;

import java.util.List;
import java.util.stream.IntStream;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.Entries;

/** A square matrix for tests. */
record Table<E>(List<List<E>> rows) {
    static <E> Table<E> of(int order, Entries<E> entries) {
        return new Table<>(IntStream.range(0, order)
                .mapToObj(i -> IntStream.range(0, order)
                        .mapToObj(j -> entries.at(i, j))
                        .toList())
                .toList());
    }

    static <E> Table<E> skew(CommutativeRing<E> ring, int order, Entries<E> upper) {
        Table<E> half = of(order, (i, j) -> i < j ? upper.at(i, j) : ring.zero());
        return of(order, (i, j) -> i <= j ? half.get(i, j) : ring.negate(half.get(j, i)));
    }

    static <E> E pfaffian(CommutativeRing<E> ring, Table<E> table) {
        return new Kernels<>(ring, Effort.UNLIMITED).pfaffian(table.order(), table::get);
    }

    static <E> E byExpansion(CommutativeRing<E> ring, Table<E> table) {
        return new Kernels<>(ring, Effort.UNLIMITED).pfaffianByExpansion(table.order(), table::get);
    }

    static <E> E byElimination(CommutativeRing<E> ring, Table<E> table) {
        return new Kernels<>(ring, Effort.UNLIMITED).pfaffianByElimination(table.order(), table::get);
    }

    static <E> E determinant(CommutativeRing<E> ring, Table<E> table) {
        return new Kernels<>(ring, Effort.UNLIMITED).determinant(table.order(), table::get);
    }

    int order() {
        return rows.size();
    }

    E get(int i, int j) {
        return rows.get(i).get(j);
    }
}
