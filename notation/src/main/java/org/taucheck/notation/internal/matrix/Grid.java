package org.taucheck.notation.internal.matrix;

import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.lattice.Ring;
import org.taucheck.notation.MatrixFile.Options;

/** The numbers of a square matrix, each with its place in the file. An entry that the file leaves out is 0. */
public final class Grid {
    /** A row is kept in pages of so many entries, so that a sparse matrix takes little room. */
    private static final int PAGE = 16;

    private final MatrixText text;
    private final int start;
    private final @Nullable Page[][] pages;

    private static final class Page {
        final @Nullable BigFraction[] values = new BigFraction[PAGE];
        final int[] offsets = new int[PAGE];
    }

    Grid(MatrixText text, int order, int start, Options options) {
        if (order > options.maxOrder()) {
            throw text.limit(
                    start,
                    Limit.MATRIX_ORDER,
                    "the order " + order + " is above the limit of " + options.maxOrder() + "; if that is meant, raise "
                            + Limit.MATRIX_ORDER.control());
        }
        this.text = text;
        this.start = start;
        pages = new Page[order][order / PAGE + 1];
    }

    static String name(int i, int j) {
        return "row " + (i + 1) + ", column " + (j + 1);
    }

    /** Returns the number of rows. */
    public int order() {
        return pages.length;
    }

    /**
     * Returns the image of an entry.
     *
     * @throws Fault if its denominator has no inverse in the ring
     */
    public <E> E get(Ring<E> ring, int i, int j) {
        try {
            return ring.of(get(i, j));
        } catch (ZeroDivisor e) {
            throw error(i, j, "the denominator of " + name(i, j) + " has no inverse in the " + ring);
        }
    }

    BigFraction get(int i, int j) {
        BigFraction value = given(i, j);
        return value == null ? BigFraction.ZERO : value;
    }

    /** Whether the file gives this entry. */
    public boolean isSet(int i, int j) {
        return given(i, j) != null;
    }

    private @Nullable BigFraction given(int i, int j) {
        Page page = pages[i][j / PAGE];
        return page == null ? null : page.values[j % PAGE];
    }

    void set(int i, int j, BigFraction value, int offset) {
        Page page = pages[i][j / PAGE];
        if (page == null) {
            page = new Page();
            pages[i][j / PAGE] = page;
        }
        page.values[j % PAGE] = value;
        page.offsets[j % PAGE] = offset;
    }

    /** Points at an entry, or else at its mirror image. */
    Fault error(int i, int j, String message) {
        return text.error(offset(i, j, offset(j, i, start)), message);
    }

    private int offset(int i, int j, int otherwise) {
        Page page = pages[i][j / PAGE];
        return page != null && isSet(i, j) ? page.offsets[j % PAGE] : otherwise;
    }
}
