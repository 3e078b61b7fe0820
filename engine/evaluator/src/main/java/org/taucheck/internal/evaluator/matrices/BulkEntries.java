package org.taucheck.internal.evaluator.matrices;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.minors.LabelEntries;
import org.taucheck.internal.algebra.rings.Row;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.strips.ConsecutiveItems;
import org.taucheck.internal.evaluator.strips.Strip;
import org.taucheck.internal.evaluator.strips.StripCache;

/** The entries of a matrix, which can be read one by one or, where the workspace has strips, a line at a time. */
abstract class BulkEntries implements LabelEntries<Object> {
    /** A line may lack a few labels, as its own, and is evaluated across the gaps. */
    private static final int MOST_GAPS = 2;

    private static final int LEAST_LANES = 4;

    final Workspace s;
    private final @Nullable StripCache strips;

    BulkEntries(Workspace s, int order) {
        this.s = s;
        this.strips = order >= StripCache.LEAST_ORDER && s.allowsStrips ? StripCache.of(s) : null;
    }

    /** Returns the entries between one label and some others, of which it is the row or else the column; or null. */
    abstract @Nullable Object along(long label, boolean isRow, ConsecutiveItems others);

    @Override
    public final boolean fillRow(long x, long[] ys, int from, int to, Row<Object> into) {
        return strips != null && strips.attempt(() -> new Line(x, true, ys, into).fill(from, to)) != null;
    }

    @Override
    public final boolean fillColumn(long y, long[] xs, int from, int to, Row<Object> into) {
        return strips != null && strips.attempt(() -> new Line(y, false, xs, into).fill(from, to)) != null;
    }

    /** One row or column, whose labels are sorted into progressions. */
    private final class Line {
        private final long label;
        private final boolean isRow;
        private final long[] others;
        private final Row<Object> into;

        Line(long label, boolean isRow, long[] others, Row<Object> into) {
            this.label = label;
            this.isRow = isRow;
            this.others = others;
            this.into = into;
        }

        Row<Object> fill(int from, int to) {
            s.draw.spend(1 + (to - from) / 8);
            int start = to - 1;
            while (start > from && others[start - 1] == others[start] - 1) {
                start--;
            }
            ConsecutiveItems tail =
                    to - start < LEAST_LANES ? null : ConsecutiveItems.from(s.interner, others[start], to - start);
            Row<Object> values =
                    tail != null && tail.label() == null && start - from < LEAST_LANES ? values(tail) : null;
            if (values != null) {
                into.copy(start, values, 0, to - start);
                for (int place = from; place < start; place++) {
                    readOne(place);
                }
            } else {
                fillMixed(from, to);
            }
            return into;
        }

        private void fillMixed(int from, int to) {
            List<Kind> kinds = new ArrayList<>();
            for (int place = from; place < to; place++) {
                ConsecutiveItems item = ConsecutiveItems.from(s.interner, others[place], 1);
                if (item == null) {
                    readOne(place);
                } else {
                    kindOf(item.label(), kinds, to - from).add(place, item.first());
                }
            }
            for (Kind kind : kinds) {
                long span = kind.most - kind.least + 1;
                boolean dense = kind.count >= LEAST_LANES && span <= kind.count + MOST_GAPS;
                Row<Object> values = dense ? values(new ConsecutiveItems(kind.label, kind.least, (int) span)) : null;
                for (int i = 0; i < kind.count; i++) {
                    if (values == null) {
                        readOne(kind.places[i]);
                    } else {
                        into.copy(kind.places[i], values, (int) (kind.indices[i] - kind.least));
                    }
                }
            }
        }

        private @Nullable Row<Object> values(ConsecutiveItems items) {
            Object values = along(label, isRow, items);
            return values == null ? null : Strip.of(s, values, items.count()).row();
        }

        private void readOne(int place) {
            into.set(place, isRow ? at(label, others[place]) : at(others[place], label));
        }
    }

    private static Kind kindOf(@Nullable String label, List<Kind> kinds, int capacity) {
        for (int i = 0; i < kinds.size(); i++) {
            if (Objects.equals(kinds.get(i).label, label)) {
                return kinds.get(i);
            }
        }
        kinds.add(new Kind(label, capacity));
        return kinds.get(kinds.size() - 1);
    }

    /** The integers of a line, or its labels of one name, and where each stands. */
    private static final class Kind {
        final @Nullable String label;
        final int[] places;
        final long[] indices;
        int count;
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;

        Kind(@Nullable String label, int capacity) {
            this.label = label;
            this.places = new int[capacity];
            this.indices = new long[capacity];
        }

        void add(int place, long index) {
            places[count] = place;
            indices[count++] = index;
            least = Math.min(least, index);
            most = Math.max(most, index);
        }
    }
}
