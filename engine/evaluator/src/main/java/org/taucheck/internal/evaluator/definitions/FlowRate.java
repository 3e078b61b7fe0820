package org.taucheck.internal.evaluator.definitions;

import java.util.Arrays;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.terms.tree.Symbol;

/** The derivative of an array along one time: 0 where no clause gives it. */
public final class FlowRate extends MirroredProcedure {
    final Location place;

    public FlowRate(Symbol datum, Symbol.Flow flow, int memoIndex) {
        super(datum, "flow " + flow.time().name() + ": " + datum.name(), memoIndex, 0, datum.symmetry());
        this.place = Location.of(flow.span());
    }

    @Override
    Object withoutClause(Workspace s, long[] frame, Location caller, long[] callerFrame) {
        return ExactValue.Int.ZERO;
    }

    /** Returns the rate at some indices, as an element of a workspace's ring. */
    Object at(Workspace s, long[] indices) {
        long[] frame = Arrays.copyOf(indices, frameSize());
        return place.element(s, frame, call(s, frame, place, frame));
    }
}
