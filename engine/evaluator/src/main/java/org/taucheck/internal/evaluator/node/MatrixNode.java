package org.taucheck.internal.evaluator.node;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.minors.Windows;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.evaluator.runtime.Lanes;
import org.taucheck.internal.evaluator.runtime.Location;
import org.taucheck.internal.evaluator.runtime.MinorValues;
import org.taucheck.internal.evaluator.runtime.Node;
import org.taucheck.internal.evaluator.runtime.Strip;
import org.taucheck.internal.evaluator.runtime.StripCache;
import org.taucheck.internal.evaluator.runtime.Workspace;
import org.taucheck.internal.evaluator.value.CodesKey;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.Progression;
import org.taucheck.internal.terms.source.Names;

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

    /** Found when first needed. */
    private volatile @Nullable Shifts shifts;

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
        Entries<Object> byPosition = columnsVary
                ? (i, j) -> element(s, frame, row[i], column[i][j])
                : new Rule(s, frame, order, 0, 0, false).among(row, column[0]);
        if (MinorValues.isDirect(s, order)) {
            return MinorValues.direct(s.draw, pfaffian, order, byPosition);
        }
        @Nullable Object[] window = {null};
        if (s.strips != null && s.comparesValues && isWindow(row, column[0])) {
            s.strips.attempt(() -> window[0] = window(s, frame, row, column[0]));
        }
        if (window[0] != null) {
            return window[0];
        }
        CodesKey key = key(this, outerSlots, frame);
        if (!hasLabels(s, row, column[0]) || !s.minors.recurs(key)) {
            return s.minors.byValue(key(rows, siteSlots, frame), pfaffian, order, byPosition);
        }
        Rule entries = new Rule(s, frame, order, 0, 0, pfaffian);
        return pfaffian
                ? s.minors.pfaffians(key).pfaffian(row, entries)
                : s.minors.determinants(key).determinant(row, column[0], entries);
    }

    /** Whether a large minor has consecutive rows and columns, and entries that do not depend on its order. */
    private boolean isWindow(long[] row, long[] column) {
        return row.length >= StripCache.LEAST_ORDER
                && !columnsVary
                && siteSlots.length == outerSlots.length
                && isConsecutive(row)
                && isConsecutive(column)
                && (!pfaffian || row[0] == column[0]);
    }

    /** Returns the minor from a matrix that all its shifts share, or null if it cannot be had so. */
    private @Nullable Object window(Workspace s, long[] frame, long[] row, long[] column) {
        Shifts sliding = shifts;
        if (sliding == null) {
            sliding = Shifts.of(pfaffian, entry.place, rows.slot(), columns.slot(), siteSlots);
            shifts = sliding;
        }
        Long down = Shifts.total(sliding.ofRows(), frame);
        Long across = Shifts.total(sliding.ofColumns(), frame);
        if (down == null || across == null) {
            return null;
        }
        long[] others = new long[outerSlots.length];
        for (int i = 0; i < others.length; i++) {
            others[i] = sliding.has(outerSlots[i]) ? 0 : frame[outerSlots[i]];
        }
        Windows<Object> windows = s.minors.windows(new CodesKey(columns, others), pfaffian);
        return windows != null
                ? windows.value(
                        row[0] + down,
                        column[0] + across,
                        row.length,
                        new Rule(s, frame, row.length, down, across, pfaffian))
                : null;
    }

    private static boolean isConsecutive(long[] codes) {
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] != codes[0] + i) {
                return false;
            }
        }
        return codes[0] == (int) codes[0];
    }

    private static CodesKey key(Object owner, int[] slots, long[] frame) {
        long[] values = new long[slots.length];
        Arrays.setAll(values, i -> frame[slots[i]]);
        return new CodesKey(owner, values);
    }

    private long[][] columnsByRow(Workspace s, long[] frame, long[] row) {
        long[][] column = new long[row.length][];
        if (!columnsVary) {
            Arrays.fill(column, square(s, frame, row, columns.codes(s, frame)));
        }
        for (int i = 0; columnsVary && i < row.length; i++) {
            frame[rows.slot()] = row[i];
            column[i] = square(s, frame, row, columns.codes(s, frame));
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

    /** The entries by labels, which exceed the loops' variables by some shifts. */
    private final class Rule extends BulkEntries {
        private final long[] frame;
        private final long down;
        private final long across;

        /** Whether the labels ascend, and an entry below the diagonal is minus its mirror image. */
        private final boolean mirrored;

        Rule(Workspace s, long[] frame, int order, long down, long across, boolean mirrored) {
            super(s, order);
            this.frame = frame;
            this.down = down;
            this.across = across;
            this.mirrored = mirrored;
        }

        @Override
        public Object at(long x, long y) {
            return mirrored && x > y ? s.ring.negate(at(y, x)) : element(s, frame, x - down, y - across);
        }

        @Override
        @Nullable
        Object along(long label, boolean isRow, Progression others) {
            if (!mirrored) {
                return asWritten(label, isRow, others);
            }
            boolean after = label < others.first();
            if (others.label() != null || !(after || label >= others.end())) {
                return null;
            }
            Object above = asWritten(label, after, others);
            return after == isRow ? above : Strip.negate(s, frame, Strip.inRing(s, above), entry.place);
        }

        private Object asWritten(long label, boolean isRow, Progression others) {
            long first = others.first() - (isRow ? across : down);
            Lanes lanes = new Lanes((isRow ? columns : rows).slot(), others.between(first, first + others.count()));
            frame[(isRow ? rows : columns).slot()] = label - (isRow ? down : across);
            lanes.select(s, frame, 0);
            return entry.along(s, frame, lanes);
        }
    }
}
