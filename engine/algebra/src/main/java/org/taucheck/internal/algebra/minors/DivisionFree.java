package org.taucheck.internal.algebra.minors;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.algebra.rings.Row;

/**
 * Pfaffians in O(n^4) operations with no division, in the manner of Berkowitz.
 *
 * <p>With J the block diagonal matrix of [[0, 1], [-1, 0]], Pf A is the top coefficient of Pf(J + tA). Bordering a
 * leading block B by two columns u and v with corner c multiplies that polynomial by 1 + tc + t^2 u'(J + tB)^-1 v, and
 * the inverse is the power series -(J + t JBJ + t^2 JBJBJ + ...).
 */
final class DivisionFree {
    private DivisionFree() {}

    /** The order must be even. */
    static <E> E pfaffian(CommutativeRing<E> ring, Effort effort, int order, Entries<E> upper) {

        List<Row<E>> columns = new ArrayList<>();
        for (int j = 0; j < order; j++) {
            columns.add(Row.zeros(ring, order));
            for (int i = 0; i < j; i++) {
                E entry = upper.at(i, j);
                columns.get(j).set(i, entry);
                columns.get(i).set(j, ring.negate(entry));
            }
        }
        List<E> polynomial = List.of(ring.one());
        for (int size = 0; size < order; size += 2) {
            List<E> factor = borderSeries(ring, effort, columns, size);
            List<E> product = new ArrayList<>();
            for (int degree = 0; degree < factor.size(); degree++) {
                E sum = ring.zero();
                for (int k = 0; k <= degree && k < polynomial.size(); k++) {
                    sum = ring.add(sum, ring.multiply(polynomial.get(k), factor.get(degree - k)));
                }
                product.add(sum);
            }
            polynomial = product;
        }
        return polynomial.get(order / 2);
    }

    /** A determinant is the Pfaffian of its rows and then its columns backwards. */
    static <E> E determinant(CommutativeRing<E> ring, Effort effort, int order, Entries<E> entries) {
        E zero = ring.zero();
        return pfaffian(
                ring, effort, 2 * order, (i, j) -> i < order && j >= order ? entries.at(i, 2 * order - 1 - j) : zero);
    }

    /** Returns the factor for bordering the leading block of this size, up to the degree of the product. */
    private static <E> List<E> borderSeries(CommutativeRing<E> ring, Effort effort, List<Row<E>> columns, int size) {
        Row<E> u = columns.get(size);
        Row<E> v = columns.get(size + 1);
        List<E> series = new ArrayList<>(List.of(ring.one(), v.get(size)));
        Row<E> x = Row.zeros(ring, size);
        for (int i = 0; i < size; i += 2) {
            x.set(i, ring.negate(v.get(i + 1)));
            x.set(i + 1, v.get(i));
        }
        for (int degree = 2; degree <= size / 2 + 1; degree++) {
            effort.spend(Row.steps(ring, (long) size * size));
            series.add(u.dot(x, size));
            // The next x is JBx, and row i of B is minus column i.
            Row<E> next = Row.zeros(ring, size);
            for (int i = 0; i < size; i += 2) {
                next.set(i, ring.negate(columns.get(i + 1).dot(x, size)));
                next.set(i + 1, columns.get(i).dot(x, size));
            }
            x = next;
        }
        return series;
    }
}
