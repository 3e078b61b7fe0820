package org.taucheck.lattice.internal.node;

import java.util.Arrays;
import org.taucheck.lattice.internal.arithmetic.Entries;
import org.taucheck.lattice.internal.runtime.Location;
import org.taucheck.lattice.internal.runtime.MinorCache;
import org.taucheck.lattice.internal.runtime.MinorValues;
import org.taucheck.lattice.internal.runtime.Node;
import org.taucheck.lattice.internal.runtime.Workspace;
import org.taucheck.lattice.internal.term.Names;
import org.taucheck.lattice.internal.value.ExactValue;

/** {@code det} or {@code pf} of an expression in two loop variables. */
public final class MatrixNode extends Node {
    private final boolean pfaffian;
    private final LoopNest.Level rows;
    private final LoopNest.Level columns;
    private final boolean columnsVary;
    private final Node entry;
    private final int[] outerSlots;

    /** Those of them that do not also decide the order. */
    private final int[] siteSlots;

    /** The outer slots are those of the other variables that the entry reads. */
    public MatrixNode(boolean pfaffian, LoopNest loops, Node entry, int[] outerSlots, Location place) {
        super(place);
        this.pfaffian = pfaffian;
        this.rows = loops.levels().get(0);
        this.columns = loops.levels().get(1);
        this.columnsVary = columns.reads(rows.slot());
        this.entry = entry;
        this.outerSlots = outerSlots;
        this.siteSlots = Arrays.stream(outerSlots)
                .filter(slot -> !rows.reads(slot) && !columns.reads(slot))
                .toArray();
    }

    @Override
    public Object eval(Workspace s, long[] frame) {
        long[] row = rows.codes(s, frame);
        int order = row.length;
        MinorValues.checkOrder(s, frame, order, place);
        long[][] column = columnsByRow(s, frame, row);
        if (pfaffian) {
            MinorValues.checkEven(s, frame, order, place);
        }
        if (order == 0) {
            return ExactValue.Int.ONE;
        }
        Object number = MinorValues.ofNumbers(
                s, frame, pfaffian, order, (i, j) -> value(s, frame, row[i], column[i][j]), place);
        if (number != null) {
            return number;
        }
        Entries<Object> byPosition = (i, j) -> element(s, frame, row[i], column[i][j]);
        if (MinorValues.isDirect(s, order)) {
            return MinorValues.direct(s.draw, pfaffian, order, byPosition);
        }
        MinorCache.Key key = key(this, outerSlots, frame);
        if (!hasLabels(s, row, column[0]) || !s.minors.recurs(key)) {
            return s.minors.byValue(key(rows, siteSlots, frame), pfaffian, order, byPosition);
        }
        return pfaffian
                ? s.minors
                        .pfaffians(key)
                        .pfaffian(
                                row, (x, y) -> x < y ? element(s, frame, x, y) : s.ring.negate(element(s, frame, y, x)))
                : s.minors.determinants(key).determinant(row, column[0], (x, y) -> element(s, frame, x, y));
    }

    private static MinorCache.Key key(Object owner, int[] slots, long[] frame) {
        long[] values = new long[slots.length];
        Arrays.setAll(values, i -> frame[slots[i]]);
        return new MinorCache.Key(owner, values);
    }

    private long[][] columnsByRow(Workspace s, long[] frame, long[] row) {
        long[][] column = new long[row.length][];
        long[] shared = columnsVary ? null : square(s, frame, row, columns.codes(s, frame));
        for (int i = 0; i < row.length; i++) {
            frame[rows.slot()] = row[i];
            column[i] = shared != null ? shared : square(s, frame, row, columns.codes(s, frame));
        }
        return column;
    }

    private long[] square(Workspace s, long[] frame, long[] row, long[] column) {
        if (row.length != column.length) {
            throw place.fault(
                    s,
                    frame,
                    "this matrix has " + Names.count(row.length, "row") + " and "
                            + Names.count(column.length, "column"),
                    "It must be square: give the two lists the same length. A range includes both its ends.");
        }
        return column;
    }

    /**
     * Whether the codes can name the rows and columns. Generic values cannot, since their codes may coincide by chance.
     * A Pfaffian reads above the diagonal, and the codes tell which side that is only if they increase.
     */
    private boolean hasLabels(Workspace s, long[] row, long[] column) {
        for (int i = 0; i < row.length; i++) {
            if (s.interner.isGeneric(row[i]) || s.interner.isGeneric(column[i])) {
                return false;
            } else if (pfaffian && (row[i] != column[i] || (i > 0 && row[i - 1] >= row[i]))) {
                return false;
            }
        }
        return !columnsVary;
    }

    private Object value(Workspace s, long[] frame, long x, long y) {
        frame[rows.slot()] = x;
        frame[columns.slot()] = y;
        s.evaluation.draw.spend(1);
        return entry.eval(s, frame);
    }

    private Object element(Workspace s, long[] frame, long x, long y) {
        return entry.place.element(s, frame, value(s, frame, x, y));
    }
}
