package org.taucheck.analysis.internal.relations;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.internal.Deadline;
import org.taucheck.lattice.PrimeField;

/** The span of some vectors modulo a prime, built up one vector at a time. */
public final class Echelon {
    private final PrimeField field;
    private final int columns;

    /** The vector whose first entry other than 0 is a 1 in this column, if there is one. */
    private final long[] @Nullable [] byPivot;

    private int rank;

    /** Starts with the span of nothing. */
    public Echelon(PrimeField field, int columns) {
        this.field = field;
        this.columns = columns;
        this.byPivot = new long[columns][];
    }

    /** Returns the dimension of the span. */
    public int rank() {
        return rank;
    }

    /** Adds vectors. */
    public void addAll(List<long[]> vectors) {
        vectors.forEach(this::add);
    }

    /** Adds a vector, and returns whether it was outside the span. */
    public boolean add(long[] vector) {
        Deadline.check();
        long[] rest = vector.clone();
        for (int c = 0; c < columns; c++) {
            long[] pivot = byPivot[c];
            if (rest[c] != 0 && pivot == null) {
                long scale = field.inverse(rest[c]);
                for (int j = c; j < columns; j++) {
                    rest[j] = field.multiply(rest[j], scale);
                }
                byPivot[c] = rest;
                rank++;
                return true;
            } else if (rest[c] != 0) {
                long factor = rest[c];
                for (int j = c; j < columns; j++) {
                    rest[j] = field.subtract(rest[j], field.multiply(factor, pivot[j]));
                }
            }
        }
        return false;
    }

    /** Returns a basis of the vectors orthogonal to the span. Each ends in a 1, in a column where the others are 0. */
    public List<long[]> kernel() {
        List<long[]> kernel = new ArrayList<>();
        for (int free = 0; free < columns; free++) {
            if (byPivot[free] == null) {
                kernel.add(solution(free));
            }
        }
        return kernel;
    }

    private long[] solution(int free) {
        Deadline.check();
        long[] vector = new long[columns];
        vector[free] = 1;
        List<Integer> support = new ArrayList<>(List.of(free));
        for (int c = free - 1; c >= 0; c--) {
            long[] pivot = byPivot[c];
            if (pivot != null) {
                for (int j : support) {
                    vector[c] = field.subtract(vector[c], field.multiply(pivot[j], vector[j]));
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
