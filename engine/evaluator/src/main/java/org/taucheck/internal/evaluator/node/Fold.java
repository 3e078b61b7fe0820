package org.taucheck.internal.evaluator.node;

import org.jspecify.annotations.Nullable;
import org.taucheck.internal.evaluator.operations.BinaryOperation;
import org.taucheck.internal.evaluator.state.Location;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.ExactValue;
import org.taucheck.internal.evaluator.value.MatrixValue;

/** {@code sum} or {@code prod}. */
public final class Fold extends Node {
    private final LoopNest loops;
    private final Node body;
    private final BinaryOperation step;

    /** The operation is a sum or a product. */
    public Fold(BinaryOperation.Kind kind, LoopNest loops, Node body, Location place) {
        super(place);
        this.loops = loops;
        this.body = body;
        this.step = new BinaryOperation(kind, place, place, body.place);
    }

    @Override
    public Object eval(Workspace s, long[] frame) {
        Total total = new Total(s, frame);
        loops.forEach(s, frame, place, total);
        return total.value();
    }

    /** Takes in the body's value each time that it is run. */
    private final class Total implements Runnable {
        private final Workspace s;
        private final long[] frame;
        private @Nullable Object soFar;

        Total(Workspace s, long[] frame) {
            this.s = s;
            this.frame = frame;
        }

        @Override
        public void run() {
            Object next = body.eval(s, frame);
            soFar = soFar == null && next instanceof MatrixValue ? next : step.apply(s, frame, value(), next);
        }

        Object value() {
            return soFar != null
                    ? soFar
                    : step.kind == BinaryOperation.Kind.PLUS ? ExactValue.Int.ZERO : ExactValue.Int.ONE;
        }
    }
}
