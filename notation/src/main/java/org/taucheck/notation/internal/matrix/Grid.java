package org.taucheck.notation.internal.matrix;

import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.InputException;
import org.taucheck.lattice.Ring;
import org.taucheck.notation.MatrixFile.Options;

/** The numbers of a square matrix, each with its place in the file. An entry that the file leaves out is 0. */
public final class Grid {
    private final MatrixText text;
    private final int start;
    private final @Nullable BigFraction[][] values;
    private final int[][] offsets;

    Grid(MatrixText text, int order, int start, Options options) {
        if (order > options.maxOrder()) {
            throw text.limit(
                    start,
                    "the order " + order + " is above the limit of " + options.maxOrder()
                            + "; if that is meant, raise --max-order");
        }
        this.text = text;
        this.start = start;
        values = new BigFraction[order][order];
        offsets = new int[order][order];
    }

    static String name(int i, int j) {
        return "row " + (i + 1) + ", column " + (j + 1);
    }

    /** Returns the number of rows. */
    public int order() {
        return values.length;
    }

    /**
     * Returns the image of an entry.
     *
     * @throws InputException if its denominator has no inverse in the ring
     */
    public <E> E get(Ring<E> ring, int i, int j) {
        try {
            return ring.of(get(i, j));
        } catch (DivisionByZeroException e) {
            throw error(i, j, "the denominator of " + name(i, j) + " has no inverse in the " + ring);
        }
    }

    BigFraction get(int i, int j) {
        BigFraction value = values[i][j];
        return value == null ? BigFraction.ZERO : value;
    }

    boolean isSet(int i, int j) {
        return values[i][j] != null;
    }

    void set(int i, int j, BigFraction value, int offset) {
        values[i][j] = value;
        offsets[i][j] = offset;
    }

    /** Points at an entry, or else at its mirror image. */
    InputException error(int i, int j, String message) {
        int mirror = isSet(j, i) ? offsets[j][i] : start;
        return text.error(isSet(i, j) ? offsets[i][j] : mirror, message);
    }
}
