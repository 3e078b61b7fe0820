package org.taucheck.internal.numerics.special;

import java.util.function.Supplier;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.ElementaryFunctions;

/** Whittaker's parabolic cylinder function D and the error function, from 1F1 and U. */
final class ParabolicCylinder {
    private static final Ball THREE_HALVES = Ball.of(3).shift(-1);

    private ParabolicCylinder() {}

    static Ball[] series(Balls r, Ball nu, Ball z, int order) {
        Ball[] last = {
            r.subtract(r.add(nu, Ball.HALF), r.square(z).shift(-2)),
            z.shift(-1).negate(),
            Ball.of(-1).shift(-2)
        };
        return new SecondOrder(z, new Ball[] {Ball.ONE}, new Ball[] {Ball.ZERO}, last)
                .solution(
                        r,
                        order,
                        x -> value(r, nu, x),
                        (s, x, y) -> r.subtract(r.multiply(x, y).shift(-1), value(s, r.add(nu, 1), x)));
    }

    private static Ball value(Balls ring, Ball nu, Ball z) {
        Ball x = Confluent.square(ring, z).shift(-1);
        Ball a = nu.shift(-1).negate();
        boolean right = z.realPart().isPositive();
        Ball u = right ? Confluent.scaledU(ring, a, Ball.HALF, x) : null;
        if (u != null) {
            return ring.multiply(
                    ElementaryFunctions.pow(ring, z, nu),
                    ElementaryFunctions.exp(ring, x.shift(-1).negate()),
                    u);
        }
        Balls r = Confluent.guarded(ring, right ? x.approximate() : 0);
        x = Confluent.square(r, z).shift(-1);
        Ball other = r.add(a, Ball.HALF);
        Ball odd = r.multiply(ElementaryFunctions.sqrt(r, Ball.of(2)), z, part(r, a, other, THREE_HALVES, x));
        Ball front = r.multiply(
                ElementaryFunctions.pow(r, Ball.of(2), a.negate()),
                ElementaryFunctions.sqrt(r, ElementaryFunctions.pi(r)));
        return r.multiply(
                front,
                ElementaryFunctions.exp(r, x.shift(-1).negate()),
                r.subtract(part(r, other, a, Ball.HALF, x), odd));
    }

    /** Returns 1F1(a; b; x)/gamma(c). */
    private static Ball part(Balls r, Ball c, Ball a, Ball b, Ball x) {
        Ball factor = Gamma.reciprocal(r, c);
        return factor.isZero() ? factor : r.multiply(factor, Confluent.kummer(r, a, b, x));
    }

    static Ball[] erf(Balls r, Ball z, int order) {
        Ball square = Confluent.square(r, z);
        Ball front = r.divide(Ball.of(2), ElementaryFunctions.sqrt(r, ElementaryFunctions.pi(r)));
        Supplier<Ball[]> slope = () -> Taylor.scale(
                r, Taylor.exp(r, Taylor.of(order, square.negate(), z.shift(1).negate(), Ball.of(-1))), front);
        Ball u = z.realPart().excludesZero() ? Confluent.scaledU(r, Ball.HALF, Ball.HALF, square) : null;
        if (u == null) {
            return Taylor.integral(
                    r,
                    order,
                    r.multiply(front, z, Confluent.kummer(r, Ball.HALF, THREE_HALVES, square.negate())),
                    slope);
        }
        Ball tail = r.divide(r.multiply(front, u, ElementaryFunctions.exp(r, square.negate())), z.shift(1));
        return Taylor.integral(r, order, r.subtract(Ball.of(r.sign(z.realPart())), tail), slope);
    }
}
