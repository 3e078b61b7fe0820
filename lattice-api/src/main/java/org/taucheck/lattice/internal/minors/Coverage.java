package org.taucheck.lattice.internal.minors;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.internal.arithmetic.Capabilities;
import org.taucheck.lattice.internal.arithmetic.Envelope;

/**
 * Sees that every entry of a minor has been read, without reading again those of a recent, similar minor. Reading
 * matters even where the value is known, since an entry may be undefined. In an envelope it also joins what it reads.
 */
final class Coverage<E> {
    private static final int REMEMBERED = 16;

    private record Covered<E>(Minor minor, @Nullable E bound) {}

    private final Shape shape;
    private final Draw<E> draw;
    private final @Nullable Envelope<E> envelope;
    private final Deque<Covered<E>> recent = new ArrayDeque<>();

    Coverage(Shape shape, Draw<E> draw) {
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
        remember(new Covered<>(minor, bound));
        return bound;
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
