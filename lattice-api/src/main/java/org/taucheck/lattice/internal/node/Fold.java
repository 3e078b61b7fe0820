package org.taucheck.lattice.internal.node;

import org.taucheck.lattice.internal.runtime.Arithmetic;
import org.taucheck.lattice.internal.runtime.Location;
import org.taucheck.lattice.internal.runtime.Node;
import org.taucheck.lattice.internal.runtime.Workspace;
import org.taucheck.lattice.internal.value.ExactValue;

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
        Object[] total = {step.kind == Arithmetic.Kind.PLUS ? ExactValue.Int.ZERO : ExactValue.Int.ONE};
        loops.forEach(s, frame, place, () -> total[0] = step.apply(s, frame, total[0], body.eval(s, frame)));
        return total[0];
    }
}
