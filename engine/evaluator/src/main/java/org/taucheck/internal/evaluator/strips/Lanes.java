package org.taucheck.internal.evaluator.strips;

import java.util.function.Function;
import org.taucheck.internal.evaluator.state.Workspace;

/**
 * Many evaluations of one term side by side, in which one variable runs through a progression and all else is fixed.
 * The frame is that of the first lane. What comes of it is a {@link Strip}, or a plain value if all lanes share that.
 *
 * @param slot the variable's slot
 * @param items its value in each lane
 */
public record Lanes(int slot, ConsecutiveItems items) {
    /** Returns the number of lanes. */
    public int count() {
        return items.count();
    }

    /** Sets the variable in a frame to its value in one lane. */
    public void select(Workspace s, long[] frame, int lane) {
        frame[slot] = items.code(s.interner, items.first() + lane);
    }

    /** Evaluates the lanes one at a time, which serves for any term. */
    public Strip each(Workspace s, long[] frame, Function<long[], Object> value) {
        s.draw.spend(count());
        Strip strip = Strip.blank(s, count());
        for (int lane = 0; lane < count(); lane++) {
            long[] own = frame.clone();
            select(s, own, lane);
            strip.set(lane, value.apply(own));
        }
        return strip;
    }

    /** Returns the first few lanes. */
    public Lanes first(int few) {
        return few == count() ? this : between(items.first(), items.first() + few);
    }

    /** Returns the lanes in which the variable's integer or index lies in [from, to). */
    public Lanes between(long from, long to) {
        return new Lanes(slot, items.between(from, to));
    }

    /** Returns these lanes after two neighbouring slots have been exchanged. */
    public Lanes exchanged(int first) {
        return slot == first || slot == first + 1 ? new Lanes(2 * first + 1 - slot, items) : this;
    }
}
