package org.taucheck.internal.evaluator.node;

import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.runtime.Arithmetic;
import org.taucheck.internal.evaluator.runtime.Location;
import org.taucheck.internal.evaluator.runtime.Node;
import org.taucheck.internal.evaluator.runtime.Workspace;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.MatrixValue;

/** {@code sum} or {@code prod}. */
public final class Fold extends Node {
    private final LoopNest loops;
    private final Node body;
    private final Arithmetic step;

    /** The operation is a sum or a product. */
    public Fold(Arithmetic.Kind kind, LoopNest loops, Node body, Location place) {
        super(place);
        this.loops = loops;
        this.body = body;
        this.step = new Arithmetic(kind, place, place, body.place);
    }

    @Override
    public Object eval(Workspace s, long[] frame) {
        @Nullable Object[] total = {null};
        loops.forEach(s, frame, place, () -> {
            Object next = body.eval(s, frame);
            total[0] = total[0] == null && next instanceof MatrixValue
                    ? next
                    : step.apply(s, frame, orEmpty(total[0]), next);
        });
        return orEmpty(total[0]);
    }

    private Object orEmpty(@Nullable Object total) {
        return total != null ? total : step.kind == Arithmetic.Kind.PLUS ? ExactValue.Int.ZERO : ExactValue.Int.ONE;
    }
}
