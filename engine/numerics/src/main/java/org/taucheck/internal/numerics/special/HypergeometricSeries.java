package org.taucheck.internal.numerics.special;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.Mag;

/** The series that defines pFq. */
final class HypergeometricSeries extends RatioSeries {
    private final Balls r;
    private final List<Ball> upper;

    /** These end with the 1 that stands for the factorial. */
    private final List<Ball> lower;

    HypergeometricSeries(Balls r, List<Ball> upper, List<Ball> lower) {
        this.r = r;
        this.upper = upper;
        this.lower = new ArrayList<>(lower);
        this.lower.add(Ball.ONE);
    }

    static Ball at(Balls r, List<Ball> upper, List<Ball> lower, Ball z) {
        return new HypergeometricSeries(r, upper, lower).sum(r, z, 0)[0];
    }

    @Override
    Ball ratio(int k) {
        return quotient(r, product(upper, k), product(lower, k));
    }

    private Ball product(List<Ball> parameters, int k) {
        Ball shift = Ball.of(k);
        Ball product = parameters.isEmpty() ? Ball.ONE : r.add(parameters.get(0), shift);
        for (int i = 1; i < parameters.size(); i++) {
            product = r.multiply(product, r.add(parameters.get(i), shift));
        }
        return product;
    }

    /** |b + k| >= Re b + k, which grows; and |a + k|/|b + k| <= 1 + |a - b|/|b + k|. */
    @Override
    @Nullable
    Mag bound(int k) {
        if (upper.size() > lower.size()) {
            return null;
        }
        Mag bound = Mag.ONE;
        for (int i = 0; i < lower.size(); i++) {
            Ball least = r.add(lower.get(i).realPart(), k);
            if (!least.isPositive()) {
                return null;
            }
            bound = i < upper.size()
                    ? bound.times(Mag.ONE.plus(
                            r.subtract(upper.get(i), lower.get(i)).upper().over(least.lower())))
                    : bound.over(least.lower());
        }
        return bound;
    }

    @Override
    boolean isReal() {
        return allReal(upper) && allReal(lower);
    }

    static boolean allReal(List<Ball> balls) {
        return balls.stream().allMatch(Ball::isReal);
    }
}
