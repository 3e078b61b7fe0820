package org.taucheck.internal.numerics.quadrature;

import com.google.common.math.BigIntegerMath;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.ElementaryFunctions;
import org.taucheck.internal.numerics.balls.Mag;
import org.taucheck.internal.numerics.balls.Undecided;

/**
 * Levin's u-transformation, which finds the limit of a sequence whose steps are z^k k^-p times a series in 1/k. It is
 * applied to two stretches far apart, and believed only if both give the same value to the full precision.
 */
final class Levin {
    /** The far stretch starts here, or later. */
    static final int FAR_START = 512;

    private final Balls target;
    private final Balls r;
    private final int order;
    private final int farStart;

    Levin(Balls target) {
        this.target = target;
        this.r = target.plus(2 * target.bits() + 128);
        this.order = target.bits() / 4 + 12;
        this.farStart = Math.max(FAR_START, 6 * order);
    }

    /** Returns the ring in which the sequence is needed, since the transformation cancels heavily. */
    Balls ring() {
        return r;
    }

    /** Returns how much of the sequence is needed. */
    int count() {
        return farStart + order + 1;
    }

    /** Returns the limit, or null if it is not confirmed. */
    @Nullable
    Ball limit(List<Ball> sequence) {
        Mag goal = sequence.stream().map(Ball::upper).reduce(Mag.ZERO, Mag::max).shift(-target.bits());
        Ball last = sequence.get(count() - 1);
        if (IntStream.range(farStart / 2, count())
                .allMatch(k -> r.subtract(sequence.get(k), last).upper().atMost(goal.shift(-16)))) {
            return target.round(last.widen(goal, true));
        }
        try {
            Ball far = transform(sequence, farStart);
            Mag gap = r.subtract(far, transform(sequence, 3 * order)).upper();
            return gap.atMost(goal.shift(8)) ? target.round(far.widen(gap.plus(goal), true)) : null;
        } catch (Undecided | ZeroDivisor stepMayBeZero) {
            return null;
        }
    }

    /** Whether the sizes of some terms are confirmed to tend to 0. */
    boolean tendsToZero(List<Ball> terms) {
        Ball limit = limit(terms.stream()
                .map(x -> ElementaryFunctions.sqrt(r, r.add(r.square(x.realPart()), r.square(x.imaginaryPart()))))
                .toList());
        return limit != null && !limit.excludesZero();
    }

    private Ball transform(List<Ball> sequence, int start) {
        Ball numerator = Ball.ZERO;
        Ball denominator = Ball.ZERO;
        for (int j = 0; j <= order; j++) {
            Deadline.check();
            int k = start + j;
            Ball weight = r.multiply(Ball.of(BigIntegerMath.binomial(order, j)), r.pow(Ball.of(k + 1), order - 2));
            weight = r.divide(j % 2 == 0 ? weight : weight.negate(), r.subtract(sequence.get(k), sequence.get(k - 1)));
            numerator = r.add(numerator, r.multiply(weight, sequence.get(k)));
            denominator = r.add(denominator, weight);
        }
        return r.divide(numerator, denominator);
    }
}
