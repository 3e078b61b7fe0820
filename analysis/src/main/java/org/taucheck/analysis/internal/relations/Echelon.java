package org.taucheck.analysis.internal.relations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.Row;
import org.taucheck.internal.algebra.rings.SmallPrimeField;
import org.taucheck.internal.algebra.work.Deadline;

/** The span of some vectors modulo a prime, built up one vector at a time. */
public final class Echelon {
    private final SmallPrimeField field;
    private final int columns;

    /** The vector whose first entry other than 0 is a -1 in this column, where there is one. */
    private final List<@Nullable Row<Long>> byPivot;

    private int rank;

    /** Starts with the span of nothing. */
    public Echelon(SmallPrimeField field, int columns) {
        this.field = field;
        this.columns = columns;
        this.byPivot = new ArrayList<>(Collections.nCopies(columns, null));
    }

    /** Returns the dimension of the span. */
    public int rank() {
        return rank;
    }

    /** Adds a vector, and returns whether it was outside the span. */
    public boolean add(long[] vector) {
        int before = rank;
        addAll(List.of(vector));
        return rank > before;
    }

    /** Adds vectors. Each pivot is fetched once for all of them, which keeps a large system in the cache. */
    public void addAll(List<long[]> vectors) {
        Deadline.check();
        List<Row<Long>> rows = new ArrayList<>(vectors.stream().map(this::row).toList());
        for (int c = 0; c < columns && !rows.isEmpty(); c++) {
            Row<Long> pivot = byPivot.get(c) != null ? byPivot.get(c) : takePivot(rows, c);
            if (pivot == null) {
                continue;
            }
            // Two columns are cleared at once where they can be, since the kernel adds two multiples at a time.
            Row<Long> next = c + 1 < columns ? byPivot.get(c + 1) : null;
            for (Row<Long> row : rows) {
                long a = row.get(c);
                long b = next == null ? 0 : field.add(row.get(c + 1), field.multiply(a, pivot.get(c + 1)));
                if (a != 0 || b != 0) {
                    row.addMultiples(a, pivot, b, next == null ? pivot : next, c, columns);
                }
            }
            c += next == null ? 0 : 1;
        }
    }

    private Row<Long> row(long[] vector) {
        Row<Long> row = Row.zeros(field, columns);
        for (int c = 0; c < columns; c++) {
            row.set(c, vector[c]);
        }
        return row;
    }

    private @Nullable Row<Long> takePivot(List<Row<Long>> rows, int column) {
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).get(column) != 0) {
                Row<Long> row = rows.remove(i);
                Row<Long> pivot = Row.zeros(field, columns);
                pivot.addMultiples(field.negate(field.inverse(row.get(column))), row, 0L, row, column, columns);
                byPivot.set(column, pivot);
                rank++;
                return pivot;
            }
        }
        return null;
    }

    /** Returns a basis of the vectors orthogonal to the span. Each ends in a 1, in a column where the others are 0. */
    public List<long[]> kernel() {
        return IntStream.range(0, columns)
                .filter(c -> byPivot.get(c) == null)
                .mapToObj(this::solution)
                .toList();
    }

    private long[] solution(int free) {
        Deadline.check();
        long[] vector = new long[columns];
        vector[free] = 1;
        List<Integer> support = new ArrayList<>(List.of(free));
        for (int c = free - 1; c >= 0; c--) {
            Row<Long> pivot = byPivot.get(c);
            if (pivot != null) {
                for (int j : support) {
                    vector[c] = field.add(vector[c], field.multiply(pivot.get(j), vector[j]));
                }
                if (vector[c] != 0) {
                    support.add(c);
                }
            }
        }
        return vector;
    }

    /** Returns the columns in which a vector is not 0. */
    public static int[] support(long[] vector) {
        return IntStream.range(0, vector.length).filter(i -> vector[i] != 0).toArray();
    }
}
