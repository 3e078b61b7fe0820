package org.taucheck.latex.internal.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Notice;
import org.taucheck.internal.terms.source.Span;

/**
 * An equation of a display, with two sides or more, before it is given a meaning.
 *
 * @param sides what stands between its equals signs
 * @param sideRows the row of the display in which each side starts
 * @param lastRow the row in which it ends
 * @param span where it stands
 * @param asides the conditions and remarks that stand beside it
 * @param fault why it cannot be read
 */
public record DisplayedEquation(
        List<List<MathAtom>> sides,
        List<Integer> sideRows,
        int lastRow,
        Span span,
        List<Span> asides,
        @Nullable Notice fault) {
    /** Whether any of it stands in a row. */
    public boolean touches(int row) {
        return sideRows.get(0) <= row && row <= lastRow;
    }

    /** Returns a chain without the links that start after a row. */
    public DisplayedEquation upTo(int row) {
        int count = Math.max(
                2, (int) sideRows.stream().filter(start -> start <= row).count());
        if (count >= sides.size() || fault != null) {
            return this;
        }
        List<List<MathAtom>> kept = sides.subList(0, count);
        return new DisplayedEquation(
                kept,
                sideRows.subList(0, count),
                row,
                AtomLists.span(kept.stream().flatMap(List::stream).toList()),
                asides,
                null);
    }
}
