package org.taucheck.internal.numerics.quadrature;

import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.ElementaryFunctions;
import org.taucheck.internal.numerics.balls.RecentValues;

/** The changes of variable from the whole line of t under which an integrand falls off doubly exponentially. */
enum IntervalMap {
    /** Onto 0..1. The offset is the distance to the nearer end. */
    TANH_SINH,
    /** Onto 0..inf. */
    EXP_SINH,
    /** Onto the whole line. */
    SINH_SINH;

    /** Keeps every node off the middle, where sin(x)/x has no value, and keeps the two sides of a pole from cancelling. */
    static final double SKEW = 0x1.9e3779b9p-4;

    private static final RecentValues<Key, Node> NODES =
            new RecentValues<>(40_000, key -> key.substitution.compute(key.ring.plus(32), key.t));

    private record Key(IntervalMap substitution, Balls ring, double t) {}

    /** An offset to full relative precision, however small, and its derivative in t. */
    record Node(Ball offset, Ball weight) {
        /** Returns roughly how many bits the offset is from 1, either way. */
        double depth() {
            return Math.abs(offset.upper().log2());
        }
    }

    Node node(Balls ring, double t) {
        return NODES.get(new Key(this, ring, t));
    }

    private Node compute(Balls r, double t) {
        Ball e = ElementaryFunctions.exp(r, Ball.ofDouble(this == TANH_SINH ? -Math.abs(t) : t));
        Ball inverse = r.inverse(e);
        Ball factor = ElementaryFunctions.pi(r).shift(this == TANH_SINH ? -1 : -2);
        Ball outer = ElementaryFunctions.exp(r, r.multiply(factor, r.subtract(e, inverse)));
        Ball rate = r.multiply(factor, r.add(e, inverse));
        Ball offset = outer;
        Ball slope = outer;
        if (this == TANH_SINH) {
            offset = r.divide(outer, r.add(outer, 1));
            slope = r.multiply(offset, r.subtract(Ball.ONE, offset));
        } else if (this == SINH_SINH) {
            offset = r.subtract(outer, r.inverse(outer)).shift(-1);
            slope = r.add(outer, r.inverse(outer)).shift(-1);
        }
        return new Node(offset.midpoint(), r.multiply(slope, rate).midpoint());
    }
}
