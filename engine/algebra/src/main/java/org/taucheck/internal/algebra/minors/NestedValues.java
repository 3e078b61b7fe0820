package org.taucheck.internal.algebra.minors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.algebra.rings.Envelope;
import org.taucheck.internal.algebra.rings.Row;

/** What {@link NestedPfaffians} and {@link NestedMinors} share: the choice of a way to answer each query. */
final class NestedValues<E> {
    /** Up to this order a query is cheaper on its own. */
    private static final int SMALL = 6;

    private final Shape shape;
    private final DrawnData<E> draw;
    private final CommutativeRing<E> ring;
    private final @Nullable Envelope<E> envelope;
    private final ChainPool<E> chains;
    private final EntryReader<E> reader;
    private final Chain<E> latestChain;
    private List<Row<E>> latestTable = List.of();
    private boolean busy;

    NestedValues(Shape shape, DrawnData<E> draw) {
        this.shape = shape;
        this.draw = draw;
        this.ring = draw.ring();
        this.envelope = Capabilities.of(ring).envelope();
        Effort effort = Effort.of(draw);
        chains = new ChainPool<>(shape, ring, effort);
        reader = new EntryReader<>(shape, draw);
        latestChain = new Chain<>(shape, ring, effort);
    }

    /** Returns the value of entries that are known by position, each of which is read once. */
    static <E> E once(Shape shape, DrawnData<E> draw, int order, Entries<E> entries) {
        return direct(shape, draw, table(shape, draw, order, entries));
    }

    /** Answers one query, keeping nothing. */
    static <E> E once(Shape shape, DrawnData<E> draw, long[] rows, long[] columns, LabelEntries<E> entries) {
        Minor minor = Minor.of(shape, rows, columns);
        if (isPlainlyZero(shape, minor, rows, columns)) {
            new EntryReader<>(shape, draw).read(minor, entries);
            return draw.ring().zero();
        }
        // The entries may reuse the caller's arrays.
        long[] xs = rows.clone();
        long[] ys = columns.clone();
        return once(shape, draw, xs.length, entries.among(xs, ys));
    }

    E byLabel(long[] rows, long[] columns, LabelEntries<E> entries) {
        if (busy || rows.length <= SMALL || !(envelope != null || Kernels.eliminatesIn(ring))) {
            return once(shape, draw, rows, columns, entries);
        }
        busy = true;
        try {
            draw.spend(1 + rows.length / 16);
            return nested(rows, columns, entries);
        } finally {
            busy = false;
        }
    }

    private E nested(long[] rows, long[] columns, LabelEntries<E> entries) {
        Minor minor = Minor.of(shape, rows, columns);
        if (!isPlainlyZero(shape, minor, rows, columns)) {
            if (envelope != null) {
                return shape.bound(envelope, rows.length, Objects.requireNonNull(reader.read(minor, entries)));
            }
            boolean odd = minor.isOdd(shape, rows, columns);
            E value = chains.value(minor, entries);
            if (value != null) {
                return odd ? ring.negate(value) : value;
            }
        }
        reader.read(minor, entries);
        return ring.zero();
    }

    /** Every entry is read before any state is touched, so the entries may call back into this object. */
    E byValue(int order, Entries<E> entries) {
        List<Row<E>> table = table(shape, draw, order, entries);
        if (order <= SMALL || order % shape.rowsPerPivot() != 0 || !Kernels.eliminatesIn(ring)) {
            return direct(shape, draw, table);
        }
        int unchanged = equalLeadingOrder(table, latestTable);
        latestChain.truncate(latestChain.sizeInside(leading(unchanged)));
        latestChain.forgetFrom(unchanged);
        latestTable = table;
        LabelEntries<E> stored = (x, y) -> shape == Shape.SKEW && x > y
                ? ring.negate(table.get((int) y).get((int) x))
                : table.get((int) x).get((int) y);
        Minor whole = leading(order);
        return latestChain.extend(whole, Minor.EMPTY, stored)
                ? latestChain.value(whole, latestChain.size(), stored)
                : ring.zero();
    }

    private Minor leading(int order) {
        long[] labels = new long[order];
        Arrays.setAll(labels, i -> i);
        return Minor.of(shape, labels, labels);
    }

    private int equalLeadingOrder(List<Row<E>> a, List<Row<E>> b) {
        int order = Math.min(a.size(), b.size());
        for (int i = 0; i < order; i++) {
            for (int j = shape.firstColumn(i); j < order; j++) {
                if (!a.get(i).get(j).equals(b.get(i).get(j))) {
                    order = Math.max(i, j);
                    break;
                }
            }
        }
        return order;
    }

    private static boolean isPlainlyZero(Shape shape, Minor minor, long[] rows, long[] columns) {
        if (rows.length != columns.length) {
            throw new IllegalArgumentException(rows.length + " rows and " + columns.length + " columns");
        }
        return minor.size() < 2 * rows.length || rows.length % shape.rowsPerPivot() != 0;
    }

    private static <E> E direct(Shape shape, DrawnData<E> draw, List<Row<E>> table) {
        return new Kernels<>(draw.ring(), Effort.of(draw)).value(shape, table.size(), Entries.of(table));
    }

    private static <E> List<Row<E>> table(Shape shape, DrawnData<E> draw, int order, Entries<E> entries) {
        List<Row<E>> table = new ArrayList<>(order);
        for (int i = 0; i < order; i++) {
            draw.spend(1 + order / 16);
            Row<E> row = Row.zeros(draw.ring(), order);
            entries.readRow(i, shape.firstColumn(i), order, row);
            table.add(row);
        }
        return table;
    }
}
