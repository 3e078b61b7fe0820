package org.taucheck.internal.algebra.minors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.Row;

/**
 * Elimination that stores no zeros, and keeps them many by taking each pivot where the fewest entries meet (Markowitz's
 * rule). What is left when it has filled in goes to the dense algorithm.
 */
final class SparseElimination<E> {
    private final Shape shape;
    private final CommutativeRing<E> ring;
    private final Effort effort;

    /** The skew matrix of the graph, with both triangles. An eliminated vertex has an empty row. */
    private final List<SparseRow<E>> rows = new ArrayList<>();

    /** A row's size and then its vertex, in one number. Those that are out of date are passed over. */
    private final PriorityQueue<Long> bySize = new PriorityQueue<>();

    /** The vertices in the order of their elimination. */
    private final long[] arrangement;

    private int eliminated;
    private long stored;

    /** The columns ascend, and the first {@code size} count. */
    private static final class SparseRow<E> {
        final int[] columns;
        final Row<E> values;
        int size;

        SparseRow(CommutativeRing<E> ring, int capacity) {
            columns = new int[capacity];
            values = Row.zeros(ring, capacity);
        }

        void append(int column, E value) {
            columns[size] = column;
            values.set(size++, value);
        }

        int column(int place) {
            return place < size ? columns[place] : Integer.MAX_VALUE;
        }

        E at(int column, E zero) {
            int place = Arrays.binarySearch(columns, 0, size, column);
            return place < 0 ? zero : values.get(place);
        }
    }

    /** Takes the images of a matrix's entries in a ring. */
    <T> SparseElimination(CommutativeRing<E> ring, Effort effort, SparseMatrix<T> matrix, Function<T, E> image) {
        this.shape = matrix.shape();
        this.ring = ring;
        this.effort = effort;
        this.arrangement = new long[matrix.vertices()];
        List<SortedMap<Integer, E>> neighbours = new ArrayList<>();
        for (int vertex = 0; vertex < arrangement.length; vertex++) {
            neighbours.add(new TreeMap<>());
        }
        for (SparseMatrix.Entry<T> entry : matrix.entries()) {
            E value = image.apply(entry.value());
            if (!ring.isZero(value)) {
                neighbours.get(entry.row()).put(matrix.columnVertex(entry.column()), value);
                neighbours.get(matrix.columnVertex(entry.column())).put(entry.row(), ring.negate(value));
            }
        }
        rows.addAll(Collections.nCopies(arrangement.length, new SparseRow<>(ring, 0)));
        for (int vertex = 0; vertex < arrangement.length; vertex++) {
            SparseRow<E> row = new SparseRow<>(ring, neighbours.get(vertex).size());
            neighbours.get(vertex).forEach(row::append);
            replace(vertex, row);
        }
    }

    /** Returns the Pfaffian, whose order must be even, or the determinant. */
    E value() {
        E product = ring.one();
        BitSet left = new BitSet();
        left.set(0, arrangement.length);
        while (eliminated < arrangement.length && isSparse()) {
            long least = bySize.remove();
            int x = (int) least;
            if (!left.get(x) || rows.get(x).size != least >> Integer.SIZE) {
                continue;
            } else if (rows.get(x).size == 0) {
                return ring.zero();
            }
            int y = partner(rows.get(x));
            if (y < 0) {
                break;
            }
            product = ring.multiply(product, eliminate(x, y));
            left.clear(x);
            left.clear(y);
        }
        int[] rest = left.stream().toArray();
        for (int i = 0; i < rest.length; i++) {
            arrangement[eliminated + i] = rest[i];
        }
        E value = ring.multiply(product, dense(rest));
        return LabelSet.of(arrangement).isOdd(arrangement) ? ring.negate(value) : value;
    }

    private boolean isSparse() {
        long left = (long) arrangement.length - eliminated;
        return stored * SparseMatrix.SPARSITY <= left * left;
    }

    /** Returns the neighbour with the shortest row among those whose entry is a unit, or -1. */
    private int partner(SparseRow<E> row) {
        int best = -1;
        for (int place = 0; place < row.size; place++) {
            int y = row.columns[place];
            if ((best < 0 || rows.get(y).size < rows.get(best).size) && ring.isUnit(row.values.get(place))) {
                best = y;
            }
        }
        return best;
    }

    /** With the pivot a(x, y), which it returns, a(i, j) gains (a(y, i) a(x, j) - a(x, i) a(y, j)) / a(x, y). */
    private E eliminate(int x, int y) {
        SparseRow<E> first = rows.get(x);
        SparseRow<E> second = rows.get(y);
        E pivot = first.at(y, ring.zero());
        E inverse = ring.inverse(pivot);
        for (int place = 0; place < second.size; place++) {
            addMultiple(second.columns[place], ring.multiply(second.values.get(place), inverse), first, x, y);
        }
        for (int place = 0; place < first.size; place++) {
            addMultiple(
                    first.columns[place], ring.negate(ring.multiply(first.values.get(place), inverse)), second, x, y);
        }
        for (int vertex : new int[] {x, y}) {
            replace(vertex, new SparseRow<>(ring, 0));
            arrangement[eliminated++] = vertex;
        }
        return pivot;
    }

    /** Adds a multiple of a pivot's row to another, and drops the columns of the pivot. */
    private void addMultiple(int vertex, E factor, SparseRow<E> added, int x, int y) {
        if (vertex == x || vertex == y) {
            return;
        }
        SparseRow<E> old = rows.get(vertex);
        SparseRow<E> sum = new SparseRow<>(ring, old.size + added.size);
        effort.spend(1 + (old.size + added.size) / 16);
        for (int i = 0, j = 0; i < old.size || j < added.size; ) {
            int column = Math.min(old.column(i), added.column(j));
            boolean wanted = column != x && column != y && column != vertex;
            if (added.column(j) != column) {
                if (wanted) {
                    sum.columns[sum.size] = column;
                    sum.values.copy(sum.size++, old.values, i);
                }
                i++;
                continue;
            }
            E term = ring.multiply(factor, added.values.get(j++));
            E value = old.column(i) == column ? ring.add(old.values.get(i++), term) : term;
            if (wanted && !ring.isZero(value)) {
                sum.append(column, value);
            }
        }
        replace(vertex, sum);
    }

    private void replace(int vertex, SparseRow<E> row) {
        stored += row.size - rows.set(vertex, row).size;
        bySize.add((long) row.size << Integer.SIZE | vertex);
    }

    private E dense(int[] rest) {
        E zero = ring.zero();
        return shape == Shape.SKEW
                ? shape.eliminate(
                        ring, effort, rest.length, (i, j) -> rows.get(rest[i]).at(rest[j], zero))
                : shape.eliminate(
                        ring,
                        effort,
                        rest.length / 2,
                        (i, j) -> rows.get(rest[i]).at(rest[rest.length - 1 - j], zero));
    }
}
