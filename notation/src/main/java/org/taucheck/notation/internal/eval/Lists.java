package org.taucheck.notation.internal.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The expressions that make lists. */
final class Lists {
    private Lists() {}

    /** Adds a value to a list, or if it is a list itself, its items. */
    static void splice(Workspace s, long[] frame, Object value, List<Object> into, Place place) {
        if (!(value instanceof Items items)) {
            into.add(value);
            return;
        }
        place.checkListSize(s, frame, (double) into.size() + (double) items.size());
        s.run.draw.spend(items.size() / 16);
        for (long i = 0; i < items.size(); i++) {
            into.add(items.get(i));
        }
    }

    /** {@code a..b by step}. */
    static final class Range extends Node {
        private final IntegerNode from;
        private final IntegerNode to;
        private final @Nullable IntegerNode step;
        private final Place place;

        Range(IntegerNode from, IntegerNode to, @Nullable IntegerNode step, Place place) {
            this.from = from;
            this.to = to;
            this.step = step;
            this.place = place;
        }

        @Override
        Object eval(Workspace s, long[] frame) {
            long first = from.code(s, frame);
            long last = to.code(s, frame);
            long by = step == null ? 1 : step.code(s, frame);
            if (by == 0) {
                throw place.fault(s, frame, "the step of this range is 0", "Write a step such as 'by 2' or 'by -1'.");
            } else if (Codes.isSmall(first) && Codes.isSmall(last) && Codes.isSmall(by)) {
                return new Items(first, by, Math.max(0, Math.floorDiv(last - first, by) + 1));
            }
            return writtenOut(s, frame, integer(s, first), integer(s, last), integer(s, by));
        }

        private static BigInteger integer(Workspace s, long code) {
            return Objects.requireNonNull(Plain.integer(s.decode(code)));
        }

        private Items writtenOut(Workspace s, long[] frame, BigInteger first, BigInteger last, BigInteger by) {
            place.checkListSize(s, frame, last.subtract(first).divide(by).doubleValue());
            List<Object> items = new ArrayList<>();
            for (BigInteger i = first; i.compareTo(last) * by.signum() <= 0; i = i.add(by)) {
                items.add(Plain.of(new BigFraction(i)));
            }
            return new Items(items);
        }
    }

    /** {@code [a, b]}, or with loops {@code [a for ...]}. */
    static final class Brackets extends Node {
        private final Loops loops;
        private final Node[] parts;
        private final Place place;

        Brackets(Loops loops, Node[] parts, Place place) {
            this.loops = loops;
            this.parts = parts;
            this.place = place;
        }

        @Override
        Items eval(Workspace s, long[] frame) {
            List<Object> items = new ArrayList<>();
            loops.forEach(s, frame, place, () -> {
                for (Node part : parts) {
                    splice(s, frame, part.eval(s, frame), items, place);
                }
            });
            return new Items(items);
        }
    }

    /** A label with indices. */
    static final class IndexedLabel extends Node {
        private final String name;
        private final Node[] indices;
        private final Place place;

        IndexedLabel(String name, Node[] indices, Place place) {
            this.name = name;
            this.indices = indices;
            this.place = place;
        }

        @Override
        Object eval(Workspace s, long[] frame) {
            long[] codes = codes(indices, s, frame, indices.length);
            for (long code : codes) {
                if (!Codes.isSmall(code)) {
                    throw place.fault(s, frame, "the index of a label must be below 2^62 in size", "");
                }
            }
            return new Plain.Label(name, codes);
        }
    }
}
