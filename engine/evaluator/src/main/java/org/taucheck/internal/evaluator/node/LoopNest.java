package org.taucheck.internal.evaluator.node;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.LoopForecast;
import org.taucheck.internal.evaluator.state.VariableSlots;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.ValueList;

/**
 * Compiled loops: they set their variables' slots for each choice in turn.
 *
 * @param levels the outermost first
 * @param guard the condition on the choices
 * @param scope the scope inside
 */
public record LoopNest(List<Level> levels, @Nullable Condition guard, VariableSlots scope) {
    /** One loop: the slot of its variable, its list, and the slots that the list reads. */
    public record Level(int slot, Node list, BitSet slotsRead) {
        /** Whether the list reads the variable in a slot. */
        public boolean reads(int other) {
            return slotsRead.get(other);
        }

        /** Returns the codes of all the items. */
        public long[] codes(Workspace s, long[] frame) {
            ValueList items = list.list(s, frame);
            list.place.checkListSize(s, frame, (double) items.size());
            long[] codes = new long[(int) items.size()];
            if (!items.writeRange(codes, 0)) {
                for (int i = 0; i < codes.length; i++) {
                    codes[i] = list.itemCode(s, frame, items, i);
                }
            }
            return codes;
        }
    }

    /** Runs the body for each choice that meets the guard. A limit on the choices is reported at the place. */
    public void forEach(Workspace s, long[] frame, Location place, Runnable body) {
        walk(s, frame, place, body, 0, 0);
    }

    private long walk(Workspace s, long[] frame, Location place, Runnable body, int depth, long before) {
        if (depth == levels.size()) {
            if (guard == null || guard.test(s, frame)) {
                body.run();
            }
            return before + 1;
        }
        Level level = levels.get(depth);
        ValueList items = level.list.list(s, frame);
        long visited = before;
        LoopForecast forecast = new LoopForecast(s, frame, items.size(), guard != null);
        try {
            for (long i = 0; i < items.size(); i++) {
                frame[level.slot] = level.list.itemCode(s, frame, items, i);
                s.evaluation.draw.spend(1);
                visited = Math.max(visited + 1, walk(s, frame, place, body, depth + 1, visited));
                place.checkListSize(s, frame, (double) visited);
                forecast.turned(place);
            }
        } finally {
            forecast.close();
        }
        return visited;
    }
}
