package org.taucheck.internal.numerics.special;

import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.ElementaryFunctions;
import org.taucheck.internal.numerics.balls.RecentValues;

/** Airy's functions, from 0F1; and Ai far to the right, where that cancels, from Bessel's K. */
enum Airy {
    AI,
    BI;

    /** Holds 3^(1/3). */
    private static final RecentValues<Balls, Ball> ROOT =
            new RecentValues<>(64, r -> ElementaryFunctions.pow(r, Ball.of(3), r.of(1, 3)));

    Ball[] series(Balls r, Ball z, int order) {
        SecondOrder equation =
                new SecondOrder(z, new Ball[] {Ball.ONE}, new Ball[] {Ball.ZERO}, new Ball[] {z.negate(), Ball.of(-1)});
        return equation.solution(r, order, x -> value(r, x, false), (s, x, y) -> value(s, x, true));
    }

    private Ball value(Balls ring, Ball z, boolean derivative) {
        double size = Math.pow(z.upper().toDouble(), 1.5) * 2 / 3;
        Balls r = ring.plus(size < 100 ? 0 : 1.5 * z.upper().log2());
        boolean right = z.realPart().isPositive();
        if (this == AI && right && size > 8) {
            Ball root = ElementaryFunctions.sqrt(r, z);
            Ball k = Bessel.farOut(
                    r, r.of(derivative ? 2 : 1, 3), r.divide(r.multiply(z, root).shift(1), 3));
            if (k != null) {
                Ball divisor = r.multiply(ElementaryFunctions.pi(r), ElementaryFunctions.sqrt(r, Ball.of(3)));
                return r.divide(r.multiply(k, derivative ? z.negate() : root), divisor);
            }
        }
        r = Confluent.guarded(r, this == AI && right ? 2 * size : Math.min(size, r.bits()));
        Ball x = r.divide(r.multiply(z, z, z), 9);
        Ball root = ROOT.get(r);
        Ball even = Confluent.limit(r, r.of(derivative ? 5 : 2, 3), x);
        Ball odd = Confluent.limit(r, r.of(derivative ? 1 : 4, 3), x);
        even = r.divide(derivative ? r.divide(r.multiply(even, z, z), 3) : even, r.square(root));
        odd = r.divide(derivative ? odd : r.divide(r.multiply(odd, z), 3), root);
        return this == AI
                ? r.subtract(even, odd)
                : r.multiply(r.add(even, odd), ElementaryFunctions.sqrt(r, Ball.of(3)));
    }
}
