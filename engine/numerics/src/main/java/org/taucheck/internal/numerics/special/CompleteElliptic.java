package org.taucheck.internal.numerics.special;

import java.util.List;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.ElementaryFunctions;
import org.taucheck.internal.numerics.balls.Mag;
import org.taucheck.internal.numerics.balls.OutOfDomain;
import org.taucheck.internal.numerics.balls.Undecided;

/** K(m) and E(m), by the arithmetic-geometric mean. They have a cut from 1 to infinity, and take the limit from below. */
record CompleteElliptic(Ball k, Ball e) {
    static Ball[] series(Balls r, boolean second, Ball m, int order) {
        if (m.equals(Ball.ONE)) {
            if (second && order == 0) {
                return Taylor.of(0, Ball.ONE);
            }
            throw new OutOfDomain("ellipk and the derivatives of ellipe are infinite at 1");
        } else if (order > 0 && m.upper().atMost(Mag.of(0.25))) {
            List<Ball> upper = List.of(second ? Ball.HALF.negate() : Ball.HALF, Ball.HALF);
            return Taylor.scale(
                    r,
                    Hypergeometric.series(r, upper, List.of(Ball.ONE), m, order),
                    ElementaryFunctions.pi(r).shift(-1));
        }
        Ball rest = r.add(m.negate(), 1);
        CompleteElliptic both = at(r, m, rest);
        if (order == 0) {
            return Taylor.of(0, second ? both.e : both.k);
        }
        Ball[] leading = {r.multiply(m, rest), r.subtract(rest, m), Ball.of(-1)};
        Ball quarter = Ball.ONE.shift(-2);
        if (second) {
            return new SecondOrder(m, leading, new Ball[] {rest, Ball.of(-1)}, new Ball[] {quarter})
                    .series(r, order, both.e, r.divide(r.subtract(both.e, both.k), m.shift(1)));
        }
        return new SecondOrder(m, leading, new Ball[] {leading[1], Ball.of(-2)}, new Ball[] {quarter.negate()})
                .series(r, order, both.k, r.divide(r.subtract(both.e, r.multiply(rest, both.k)), leading[0].shift(1)));
    }

    /** With c(n) half the gap before step n, and c(0)^2 = m, E/K = 1 - sum of 2^(n - 1) c(n)^2. */
    private static CompleteElliptic at(Balls r, Ball m, Ball rest) {
        if (!rest.excludesZero()) {
            throw new Undecided("the argument of an elliptic integral is too near 1");
        }
        Ball a = Ball.ONE;
        Ball b = ElementaryFunctions.sqrt(r, rest);
        Ball ratio = r.subtract(Ball.ONE, m.shift(-1));
        for (int n = 0; n < 200; n++) {
            Deadline.check();
            Ball c = r.subtract(a, b).shift(-1);
            Ball mean = r.add(a, b).shift(-1);
            ratio = r.subtract(ratio, r.square(c).shift(n));
            if (c.upper().shift(3).atMost(mean.lower())
                    && (c.upper().shift(r.bits() / 2).atMost(mean.lower()) || !c.excludesZero())) {
                // Each later c is the square of the last over four times the new mean, and is how far the mean moves.
                // As
                // |c| <= |mean|/8, the means stay above |mean|/2, and each c is at most a sixteenth of the last.
                Mag next = c.upper().pow(2).over(mean.lower());
                Ball k = r.divide(
                        ElementaryFunctions.pi(r),
                        mean.widen(next, rest.isPositive()).shift(1));
                return new CompleteElliptic(
                        k, r.multiply(k, ratio.widen(next.pow(2).shift(n + 1), rest.isPositive())));
            }
            // Both stay in the right half plane, so the principal root is the right one.
            b = ElementaryFunctions.sqrt(r, r.multiply(a, b));
            a = mean;
        }
        throw new Undecided("the argument of an elliptic integral is too wide");
    }
}
