package org.taucheck.internal.numerics.special;

import java.util.function.UnaryOperator;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.Mag;

/** The equation a y'' + b y' + c y = 0 about a point. Each coefficient is a polynomial in the distance from it. */
final class SecondOrder {
    /** Beyond this size, the series of a function cancel too much to be summed over a ball. */
    private static final Mag FAR = Mag.of(3);

    interface Slope {
        /** Returns the derivative at x, where the solution has the value y. */
        Ball at(Balls ring, Ball x, Ball y);
    }

    private final Ball point;
    private final Ball[] a;
    private final Ball[] b;
    private final Ball[] c;

    SecondOrder(Ball point, Ball[] a, Ball[] b, Ball[] c) {
        this.point = point;
        this.a = a;
        this.b = b;
        this.c = c;
    }

    /** Returns the series of a solution that is analytic on the ball, given its values and its slopes. */
    Ball[] solution(Balls r, int order, UnaryOperator<Ball> value, Slope slope) {
        Mag radius = point.radius();
        if (point.isExact()
                || point.lower().atMost(FAR)
                || !radius.times(point.upper()).atMost(Mag.of(0.25))) {
            Ball y = value.apply(point);
            return series(r, order, y, order == 0 ? Ball.ZERO : slope.at(r, point, y));
        }
        // By Gronwall's inequality, max(|y|, |y'|/weight) grows at most at this rate along a radius.
        Ball y = value.apply(point.midpoint());
        Ball dy = slope.at(order == 0 ? new Balls(32) : r, point.midpoint(), y);
        Mag stiffness = c[0].upper().over(a[0].lower());
        Mag weight = Mag.ONE.max(stiffness.sqrt());
        Mag rate = weight.plus(b[0].upper().over(a[0].lower()));
        Mag moved =
                y.upper().max(dy.upper().over(weight)).times(rate.times(radius).expm1());
        boolean real = point.isReal() && y.isReal() && dy.isReal() && b[0].isReal() && c[0].isReal();
        return series(r, order, y.widen(moved, real), dy.widen(moved.times(weight), real));
    }

    Ball[] series(Balls r, int order, Ball value, Ball slope) {
        Ball[] y = Taylor.of(order, value, slope);
        Ball[] first = Taylor.of(order, slope);
        Ball[] second = Taylor.of(order);
        for (int k = 0; k + 2 <= order; k++) {
            Ball known = r.add(
                    Taylor.product(r, second, a, k), r.add(Taylor.product(r, first, b, k), Taylor.product(r, y, c, k)));
            second[k] = r.divide(known, a[0]).negate();
            first[k + 1] = r.divide(second[k], k + 1);
            y[k + 2] = r.divide(first[k + 1], k + 2);
        }
        return y;
    }
}
