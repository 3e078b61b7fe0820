package org.taucheck.internal.evaluator.operations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.algebra.rings.Envelope;

/** The inverse of a matrix. In every ring it is defined exactly where the determinant has an inverse. */
final class Inverses {
    private Inverses() {}

    /**
     * Returns the rows of the inverse.
     *
     * @throws ZeroDivisor if there is none
     */
    static <E> List<List<E>> of(DrawnData<E> draw, int order, Entries<E> entries) {
        List<List<E>> rows = new ArrayList<>();
        for (int i = 0; i < order; i++) {
            rows.add(new ArrayList<>());
            for (int j = 0; j < order; j++) {
                rows.get(i).add(entries.at(i, j));
            }
        }
        Capabilities<E> ring = Capabilities.of(draw.ring());
        Envelope<E> envelope = ring.envelope();
        if (envelope != null && order > 2) {
            // One bound covers all the cofactors.
            E any = rows.stream().flatMap(List::stream).reduce(envelope::join).orElseThrow();
            E bound = envelope.divide(
                    MinorValues.direct(draw, false, order - 1, (i, j) -> any),
                    MinorValues.direct(draw, false, order, (i, j) -> any));
            return Collections.nCopies(order, Collections.nCopies(order, bound));
        }
        return ring.comparesValues() ? byElimination(draw, rows) : byCofactors(draw, rows);
    }

    private static <E> List<List<E>> byCofactors(DrawnData<E> draw, List<List<E>> rows) {
        CommutativeRing<E> ring = draw.ring();
        int order = rows.size();
        E scale = order == 0
                ? ring.one()
                : ring.inverse(MinorValues.direct(
                        draw, false, order, (i, j) -> rows.get(i).get(j)));
        return IntStream.range(0, order)
                .mapToObj(column -> IntStream.range(0, order)
                        .mapToObj(row -> {
                            E minor = order == 1
                                    ? ring.one()
                                    : MinorValues.direct(
                                            draw,
                                            false,
                                            order - 1,
                                            (i, j) -> rows.get(i < row ? i : i + 1)
                                                    .get(j < column ? j : j + 1));
                            return ring.multiply((row + column) % 2 == 0 ? minor : ring.negate(minor), scale);
                        })
                        .toList())
                .toList();
    }

    /** Gauss and Jordan, on the rows with those of the identity beside them. */
    private static <E> List<List<E>> byElimination(DrawnData<E> draw, List<List<E>> rows) {
        CommutativeRing<E> ring = draw.ring();
        int order = rows.size();
        for (int i = 0; i < order; i++) {
            rows.get(i).addAll(Collections.nCopies(order, ring.zero()));
            rows.get(i).set(order + i, ring.one());
        }
        for (int column = 0; column < order; column++) {
            int found = column;
            while (found < order - 1 && !ring.isUnit(rows.get(found).get(column))) {
                found++;
            }
            Collections.swap(rows, column, found);
            List<E> pivot = rows.get(column);
            E scale = ring.inverse(pivot.get(column));
            pivot.replaceAll(entry -> ring.multiply(entry, scale));
            for (int i = 0; i < order; i++) {
                draw.spend(1 + order / 4);
                List<E> row = rows.get(i);
                E factor = row.get(column);
                for (int j = column; i != column && j < 2 * order; j++) {
                    row.set(j, ring.subtract(row.get(j), ring.multiply(factor, pivot.get(j))));
                }
            }
        }
        return rows.stream().map(row -> row.subList(order, 2 * order)).toList();
    }
}
