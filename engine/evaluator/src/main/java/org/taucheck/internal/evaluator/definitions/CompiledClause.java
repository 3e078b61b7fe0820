package org.taucheck.internal.evaluator.definitions;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.node.Condition;
import org.taucheck.internal.evaluator.node.Node;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.strips.ConsecutiveItems;
import org.taucheck.internal.evaluator.strips.Lanes;
import org.taucheck.internal.evaluator.strips.Slopes;

/** A compiled clause. Its arguments lie in the first slots of the frame. */
public final class CompiledClause {
    private final Pattern[] patterns;
    private final @Nullable Condition guard;
    private final Slopes guardSlopes;
    final Node body;
    final int frameSize;

    /** Whether it is known to give opposite values on the two orders of its labels. */
    final boolean skew;

    public CompiledClause(
            List<Pattern> patterns,
            @Nullable Condition guard,
            Location guardPlace,
            Node body,
            int frameSize,
            boolean skew) {
        this.patterns = patterns.toArray(new Pattern[0]);
        this.guard = guard;
        this.guardSlopes = new Slopes(guardPlace);
        this.body = body;
        this.frameSize = frameSize;
        this.skew = skew;
    }

    boolean applies(Workspace s, long[] frame) {
        for (Pattern pattern : patterns) {
            if (!pattern.matches(s, frame)) {
                return false;
            }
        }
        return guard == null || guard.test(s, frame);
    }

    /** Returns the body's value, in some lanes if any are given. The clause must have just been found to apply. */
    Object value(Workspace s, long[] frame, @Nullable Lanes lanes) {
        if (lanes == null) {
            return body.eval(s, frame);
        }
        int slot = namedSlot(lanes);
        return body.along(
                s,
                frame,
                slot == lanes.slot()
                        ? lanes
                        : new Lanes(
                                slot, new ConsecutiveItems(null, lanes.items().first(), lanes.count())));
    }

    /** Returns the slot in which the clause sees the lanes: a pattern such as star(j) sees only the index. */
    private int namedSlot(Lanes lanes) {
        int slot = lanes.slot();
        for (Pattern pattern : patterns) {
            slot = pattern.opened(slot);
        }
        return slot;
    }

    /** Returns how many of the lanes, from the first, agree on whether this clause applies. */
    int steadyLanes(Workspace s, long[] frame, Lanes lanes) {
        int named = namedSlot(lanes);
        for (Pattern pattern : patterns) {
            if (pattern.turnsOn(lanes.slot()) || pattern.turnsOn(named)) {
                return scan(s, frame, lanes);
            } else if (!pattern.matches(s, frame)) {
                return lanes.count();
            }
        }
        return guardSlopes.reads(lanes.slot()) || guardSlopes.reads(named) ? scan(s, frame, lanes) : lanes.count();
    }

    private int scan(Workspace s, long[] frame, Lanes lanes) {
        long[] probe = frame.clone();
        boolean first = applies(s, probe);
        for (int lane = 1; lane < lanes.count(); lane++) {
            lanes.select(s, probe, lane);
            if (applies(s, probe) != first) {
                return lane;
            }
        }
        return lanes.count();
    }
}
