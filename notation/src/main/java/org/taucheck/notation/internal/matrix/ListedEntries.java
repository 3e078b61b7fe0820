package org.taucheck.notation.internal.matrix;

import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.terms.tree.Symmetry;
import org.taucheck.notation.MatrixFile.Options;

/** Builds a matrix of a stated size and symmetry from entries that are given one at a time. */
final class ListedEntries {
    private final MatrixText text;
    private final Symmetry symmetry;
    private final Grid grid;

    ListedEntries(MatrixText text, StatedSize size, Symmetry symmetry, Options options) {
        this.text = text;
        this.symmetry = symmetry;
        this.grid = new Grid(text, size.order(), size.offset(), options);
    }

    /** Refuses a file that has lost entries, or gained some. */
    static void requireCount(MatrixText text, int offset, long stated, long found) {
        if (found != stated) {
            throw text.error(
                    offset,
                    "this line calls for " + stated + " entries, but " + found
                            + " follow; check that the file is whole");
        }
    }

    /** Sets the entry at a written row and column, which count from {@code base}. */
    void put(Cell row, Cell column, int base, BigFraction value, Cell written) {
        int i = text.integer(row, base, grid.order() - 1 + base) - base;
        int j = text.integer(column, base, grid.order() - 1 + base) - base;
        if (grid.isSet(i, j)) {
            throw text.error(row.start(), Grid.name(i, j) + " already has a value; give each entry once");
        }
        put(i, j, value, written);
    }

    /** Sets an entry, and its mirror image if there is a symmetry. */
    void put(int i, int j, BigFraction value, Cell written) {
        if (symmetry == Symmetry.SKEW && i == j && value.signum() != 0) {
            throw text.error(
                    written.start(),
                    "the file says that the matrix is skew-symmetric, but " + Grid.name(i, j)
                            + " is not 0; correct the entry, or the header");
        }
        grid.set(i, j, value, written.start());
        if (symmetry != Symmetry.NONE && i != j) {
            grid.set(j, i, symmetry == Symmetry.SKEW ? value.negate() : value, written.start());
        }
    }

    Grid grid() {
        return grid;
    }
}
