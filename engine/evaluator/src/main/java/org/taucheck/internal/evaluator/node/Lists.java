package org.taucheck.internal.evaluator.node;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.Interner;
import org.taucheck.internal.evaluator.value.ValueList;

/** The nodes that make lists. */
public final class Lists {
    private Lists() {}

    /** Adds a value to a list, or if it is a list itself, its items. */
    public static void splice(Workspace s, long[] frame, Object value, List<Object> into, Location place) {
        if (!(value instanceof ValueList items)) {
            into.add(value);
            return;
        }
        place.checkListSize(s, frame, (double) into.size() + (double) items.size());
        s.evaluation.draw.spend(items.size() / 16);
        for (long i = 0; i < items.size(); i++) {
            into.add(items.get(i));
        }
    }

    /** {@code a..b by step}. */
    public static final class Range extends Node {
        private final IntegerNode from;
        private final IntegerNode to;
        private final @Nullable IntegerNode step;

        public Range(IntegerNode from, IntegerNode to, @Nullable IntegerNode step, Location place) {
            super(place);
            this.from = from;
            this.to = to;
            this.step = step;
        }

        @Override
        public Object eval(Workspace s, long[] frame) {
            long first = from.code(s, frame);
            long last = to.code(s, frame);
            long by = step == null ? 1 : step.code(s, frame);
            if (by == 0) {
                throw place.fault(s, frame, "the step of this range is 0", "Write a step such as 'by 2' or 'by -1'.");
            } else if (Interner.isSmall(first) && Interner.isSmall(last) && Interner.isSmall(by)) {
                return new ValueList(first, by, Math.max(0, Math.floorDiv(last - first, by) + 1));
            }
            return writtenOut(s, frame, integer(s, first), integer(s, last), integer(s, by));
        }

        private static BigInteger integer(Workspace s, long code) {
            return Objects.requireNonNull(ExactValue.integer(s.decode(code)));
        }

        private ValueList writtenOut(Workspace s, long[] frame, BigInteger first, BigInteger last, BigInteger by) {
            place.checkListSize(s, frame, last.subtract(first).divide(by).doubleValue());
            List<Object> items = new ArrayList<>();
            for (BigInteger i = first; i.compareTo(last) * by.signum() <= 0; i = i.add(by)) {
                items.add(ExactValue.of(new BigFraction(i)));
            }
            return new ValueList(items);
        }
    }

    /** {@code [a, b]}, or with loops {@code [a for ...]}. */
    public static final class Brackets extends Node {
        private final LoopNest loops;
        private final Node[] parts;

        public Brackets(LoopNest loops, Node[] parts, Location place) {
            super(place);
            this.loops = loops;
            this.parts = parts;
        }

        @Override
        public ValueList eval(Workspace s, long[] frame) {
            List<Object> items = new ArrayList<>();
            loops.forEach(s, frame, place, () -> {
                for (Node part : parts) {
                    splice(s, frame, part.eval(s, frame), items, place);
                }
            });
            return new ValueList(items);
        }
    }
}
