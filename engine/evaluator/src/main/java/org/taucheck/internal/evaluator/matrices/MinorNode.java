package org.taucheck.internal.evaluator.matrices;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.evaluator.node.LoopNest;
import org.taucheck.internal.evaluator.node.Node;
import org.taucheck.internal.evaluator.operations.MinorValues;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.strips.StripCache;
import org.taucheck.internal.evaluator.value.CodesKey;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.terms.source.Names;

/** {@code det} or {@code pf} of a term in two loop variables. */
public final class MinorNode extends Node {
    private final boolean pfaffian;
    private final LoopNest.Level rowLoop;
    private final LoopNest.Level columnLoop;
    private final boolean columnsVary;
    private final EntryRule rule;
    private final int[] outerSlots;

    /** Those of them that do not also decide the order. */
    private final int[] siteSlots;

    /** Made when first needed. */
    private volatile @Nullable SlidingMinor sliding;

    /** The outer slots are those of the other variables that the entry reads. */
    public MinorNode(boolean pfaffian, LoopNest loops, Node entry, int[] outerSlots, Location place) {
        super(place);
        this.pfaffian = pfaffian;
        this.rowLoop = loops.levels().get(0);
        this.columnLoop = loops.levels().get(1);
        this.columnsVary = columnLoop.reads(rowLoop.slot());
        this.rule = new EntryRule(loops, entry);
        this.outerSlots = outerSlots;
        this.siteSlots = Arrays.stream(outerSlots)
                .filter(slot -> !rowLoop.reads(slot) && !columnLoop.reads(slot))
                .toArray();
    }

    @Override
    public Object eval(Workspace s, long[] frame) {
        long[] rows = rowLoop.codes(s, frame);
        MinorValues.checkOrder(s, frame, rows.length, place);
        long[][] columns = columnsByRow(s, frame, rows);
        if (pfaffian) {
            MinorValues.checkEven(s, frame, rows.length, place);
        }
        return rows.length == 0 ? ExactValue.Int.ONE : new AtSite(s, frame, rows, columns).value();
    }

    private long[][] columnsByRow(Workspace s, long[] frame, long[] rows) {
        long[][] columns = new long[rows.length][];
        if (!columnsVary) {
            Arrays.fill(columns, columns(s, frame, rows.length));
        }
        for (int i = 0; columnsVary && i < rows.length; i++) {
            frame[rowLoop.slot()] = rows[i];
            columns[i] = columns(s, frame, rows.length);
        }
        return columns;
    }

    private long[] columns(Workspace s, long[] frame, int order) {
        long[] columns = columnLoop.codes(s, frame);
        if (columns.length != order) {
            throw place.fault(
                    s,
                    frame,
                    "this matrix has " + Names.count(order, "row") + " and " + Names.count(columns.length, "column"),
                    "It must be square: give the two lists the same length. A range includes both its ends.");
        }
        return columns;
    }

    private SlidingMinor sliding() {
        SlidingMinor known = sliding;
        if (known == null) {
            known = new SlidingMinor(pfaffian, rule, outerSlots);
            sliding = known;
        }
        return known;
    }

    /** One minor. Each way to take it gives null where it does not serve, and the last serves everywhere. */
    private final class AtSite {
        private final Workspace s;
        private final long[] frame;
        private final long[] rows;
        private final long[][] columns;
        private final int order;

        AtSite(Workspace s, long[] frame, long[] rows, long[][] columns) {
            this.s = s;
            this.frame = frame;
            this.rows = rows;
            this.columns = columns;
            this.order = rows.length;
        }

        Object value() {
            Object value = inExactNumbers();
            value = value != null ? value : directly();
            value = value != null ? value : asWindow();
            value = value != null ? value : byLabels();
            return value != null ? value : byEntries();
        }

        private @Nullable Object inExactNumbers() {
            return MinorValues.ofNumbers(
                    s, frame, pfaffian, order, (i, j) -> rule.value(s, frame, rows[i], columns[i][j]), place);
        }

        /** A small minor keeps nothing. */
        private @Nullable Object directly() {
            return MinorValues.isDirect(order) ? MinorValues.direct(s.draw, pfaffian, order, byPosition()) : null;
        }

        /** The entries may not depend on the order. */
        private @Nullable Object asWindow() {
            if (columnsVary
                    || siteSlots.length < outerSlots.length
                    || !SlidingMinor.suits(s, pfaffian, rows, columns[0])) {
                return null;
            }
            return StripCache.of(s).attempt(() -> sliding().value(s, frame, rows[0], columns[0][0], order));
        }

        /** Extends or cuts back an elimination of the same matrix, if that has come up before. */
        private @Nullable Object byLabels() {
            MinorCache cache = MinorCache.of(s);
            CodesKey matrix = key(MinorNode.this, outerSlots);
            if (!hasLabels() || !cache.recurs(matrix)) {
                return null;
            }
            RuleEntries entries = new RuleEntries(rule, s, frame, order, pfaffian);
            return pfaffian
                    ? cache.pfaffians(matrix).pfaffian(rows, entries)
                    : cache.determinants(matrix).determinant(rows, columns[0], entries);
        }

        /** Reads every entry, and spares the elimination of those that an earlier order had too. */
        private Object byEntries() {
            return MinorCache.of(s).byValue(key(rowLoop, siteSlots), pfaffian, order, byPosition());
        }

        private Entries<Object> byPosition() {
            return columnsVary
                    ? (i, j) -> rule.element(s, frame, rows[i], columns[i][j])
                    : new RuleEntries(rule, s, frame, order, false).among(rows, columns[0]);
        }

        /**
         * Whether the codes can name the rows and columns. Generic values cannot, since their codes may coincide by
         * chance. A Pfaffian reads above the diagonal, and the codes tell which side that is only if they increase.
         */
        private boolean hasLabels() {
            for (int i = 0; i < order; i++) {
                if (s.interner.isGeneric(rows[i]) || s.interner.isGeneric(columns[0][i])) {
                    return false;
                } else if (pfaffian && (rows[i] != columns[0][i] || (i > 0 && rows[i - 1] >= rows[i]))) {
                    return false;
                }
            }
            return !columnsVary;
        }

        private CodesKey key(Object owner, int[] slots) {
            long[] values = new long[slots.length];
            Arrays.setAll(values, i -> frame[slots[i]]);
            return new CodesKey(owner, values);
        }
    }
}
