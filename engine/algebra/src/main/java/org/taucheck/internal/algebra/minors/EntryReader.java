package org.taucheck.internal.algebra.minors;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.Envelope;
import org.taucheck.internal.algebra.rings.Row;

/**
 * Sees that every entry of a minor has been read, without reading again those of a recent, similar minor. Reading
 * matters even where the value is known, since an entry may be undefined. In an envelope it also joins what it reads.
 */
final class EntryReader<E> {
    private static final int REMEMBERED = 16;

    private record Covered<E>(Minor minor, @Nullable E bound) {}

    private final Shape shape;
    private final DrawnData<E> draw;
    private final @Nullable Envelope<E> envelope;
    private final Deque<Covered<E>> recent = new ArrayDeque<>();

    EntryReader(Shape shape, DrawnData<E> draw) {
        this.shape = shape;
        this.draw = draw;
        this.envelope = Capabilities.of(draw.ring()).envelope();
    }

    /** Reads what is unread. In an envelope, returns a bound that covers every entry of the minor, if it has any. */
    @Nullable
    E read(Minor minor, LabelEntries<E> entries) {
        Covered<E> nearest = new Covered<>(Minor.EMPTY, null);
        Minor unread = minor;
        for (Covered<E> covered : recent) {
            Minor missing = minor.without(covered.minor());
            if (missing.size() == 0) {
                return covered.bound();
            } else if (missing.size() < unread.size()) {
                nearest = covered;
                unread = missing;
            }
        }
        E bound = nearest.bound();
        E joined = inBulk(minor, unread, entries);
        bound = joined != null ? join(bound, joined) : oneByOne(minor, unread, entries, bound);
        remember(new Covered<>(minor, bound));
        return bound;
    }

    private @Nullable E oneByOne(Minor minor, Minor unread, LabelEntries<E> entries, @Nullable E known) {
        E bound = known;
        for (int i = 0; i < minor.rows().size(); i++) {
            long row = minor.rows().get(i);
            LabelSet columns = unread.rows().contains(row) ? minor.columns() : unread.columns();
            draw.spend(columns.size());
            for (int j = 0; j < columns.size(); j++) {
                if (shape == Shape.SQUARE || row < columns.get(j)) {
                    bound = join(bound, entries.at(row, columns.get(j)));
                }
            }
        }
        return bound;
    }

    /** Reads the row and the column of each unread label at once. Returns null if the entries do not offer that. */
    private @Nullable E inBulk(Minor minor, Minor unread, LabelEntries<E> entries) {
        long[] rows = minor.rows().ascending();
        long[] columns = minor.columns().ascending();
        Row<E> line = Row.zeros(draw.ring(), Math.max(rows.length, columns.length));
        E bound = null;
        for (long row : unread.rows().ascending()) {
            int from = shape.firstColumn(minor.rows().indexOf(row));
            if (!entries.fillRow(row, columns, from, columns.length, line)) {
                return null;
            }
            bound = join(bound, line, from, columns.length);
        }
        for (long column : unread.rows().size() < rows.length ? unread.columns().ascending() : new long[0]) {
            int to = shape == Shape.SKEW ? minor.rows().indexOf(column) : rows.length;
            if (!entries.fillColumn(column, rows, 0, to, line)) {
                return null;
            }
            bound = join(bound, line, 0, to);
        }
        return bound;
    }

    /** Outside an envelope any entry will do, to show that one has been read. */
    private @Nullable E join(@Nullable E known, Row<E> line, int from, int to) {
        if (from == to) {
            return known;
        }
        E bound = known == null ? line.get(from) : known;
        return envelope == null ? bound : envelope.join(bound, line, from, to);
    }

    private @Nullable E join(@Nullable E bound, E entry) {
        return bound != null && envelope != null ? envelope.join(bound, entry) : entry;
    }

    private void remember(Covered<E> covered) {
        recent.removeIf(old -> old.minor().without(covered.minor()).size() == 0);
        recent.addFirst(covered);
        if (recent.size() > REMEMBERED) {
            recent.removeLast();
        }
    }
}
