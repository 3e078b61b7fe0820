package org.taucheck.notation.internal.eval;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiled loops: they set their variables' slots for each choice in turn. */
final class Loops {
    /** One loop: the slot of its variable, its list, and the slots that the list reads. */
    record Level(int slot, Node list, Place place, List<Integer> slotsRead) {
        boolean reads(int other) {
            return slotsRead.contains(other);
        }

        Items items(Workspace s, long[] frame) {
            return place.list(s, frame, list.eval(s, frame));
        }

        /** Returns the codes of all the items. */
        long[] codes(Workspace s, long[] frame) {
            Items items = items(s, frame);
            place.checkListSize(s, frame, (double) items.size());
            long[] codes = new long[(int) items.size()];
            for (int i = 0; i < codes.length; i++) {
                codes[i] = list.itemCode(s, frame, items, i);
            }
            return codes;
        }
    }

    private final List<Level> levels;
    private final @Nullable Condition condition;
    private final Scope scope;

    Loops(List<Level> levels, @Nullable Condition condition, Scope scope) {
        this.levels = levels;
        this.condition = condition;
        this.scope = scope;
    }

    List<Level> levels() {
        return levels;
    }

    /** Returns the scope inside the loops. */
    Scope scope() {
        return scope;
    }

    /** Runs the body for each choice that meets the condition. A limit on the choices is reported at the place. */
    void forEach(Workspace s, long[] frame, Place place, Runnable body) {
        walk(s, frame, place, body, 0, 0);
    }

    private long walk(Workspace s, long[] frame, Place place, Runnable body, int depth, long before) {
        if (depth == levels.size()) {
            if (condition == null || condition.test(s, frame)) {
                body.run();
            }
            return before + 1;
        }
        Level level = levels.get(depth);
        Items items = level.items(s, frame);
        long visited = before;
        for (long i = 0; i < items.size(); i++) {
            frame[level.slot] = level.list.itemCode(s, frame, items, i);
            s.run.draw.spend(1);
            visited = Math.max(visited + 1, walk(s, frame, place, body, depth + 1, visited));
            place.checkListSize(s, frame, (double) visited);
        }
        return visited;
    }

    /** {@code sum} or {@code prod}. */
    static final class Fold extends Node {
        private final Loops loops;
        private final Node body;
        private final Plain start;
        private final Arithmetic step;
        private final Place place;

        Fold(Loops loops, Node body, Plain start, Arithmetic step, Place place) {
            this.loops = loops;
            this.body = body;
            this.start = start;
            this.step = step;
            this.place = place;
        }

        @Override
        Object eval(Workspace s, long[] frame) {
            Object[] total = {start};
            loops.forEach(s, frame, place, () -> total[0] = step.apply(s, frame, total[0], body.eval(s, frame)));
            return total[0];
        }
    }
}
