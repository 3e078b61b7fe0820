package org.taucheck.internal.numerics.special;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.taucheck.internal.algebra.faults.ZeroDivisor;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.ElementaryFunctions;
import org.taucheck.internal.numerics.balls.Mag;
import org.taucheck.internal.numerics.balls.RecentValues;
import org.taucheck.internal.numerics.balls.Undecided;

/** The gamma function, by Stirling's series far to the right. The series of its logarithm has the polygamma functions. */
final class Gamma {
    private record Key(Balls ring, Ball z) {}

    /** The parameters of a function stay the same at all its arguments. */
    private static final RecentValues<Key, Ball> RECIPROCALS =
            new RecentValues<>(512, key -> reciprocal(key.ring, key.z, 0)[0]);

    /** By blocks of 64 bits. */
    private static final RecentValues<Integer, Stirling> SERIES =
            new RecentValues<>(64, blocks -> Stirling.at(new Balls(64 * blocks)));

    private Gamma() {}

    /** Holds log(2 pi)/2, and B(2k)/(2k (2k - 1)) from k = 1. */
    private record Stirling(Ball constant, List<Ball> coefficients) {
        /** With the tangent numbers T, B(2k) = (-1)^(k - 1) 2k T(k)/(4^k (4^k - 1)). */
        static Stirling at(Balls r) {
            int count = r.bits() / 6 + 8;
            BigInteger[] tangent = new BigInteger[count + 1];
            Arrays.setAll(tangent, k -> BigIntegerMath.factorial(Math.max(0, k - 1)));
            List<Ball> coefficients = new ArrayList<>();
            for (int k = 1; k <= count; k++) {
                Deadline.check();
                for (int j = k; j <= count && k > 1; j++) {
                    tangent[j] = tangent[j - 1]
                            .multiply(BigInteger.valueOf(j - k))
                            .add(tangent[j].multiply(BigInteger.valueOf(j - k + 2)));
                }
                Ball divisor = r.multiply(r.add(Ball.ONE.shift(2L * k), -1), (k % 2 == 0 ? -1 : 1) * (2L * k - 1));
                coefficients.add(r.divide(Ball.of(tangent[k]), divisor).shift(-2L * k));
            }
            return new Stirling(
                    ElementaryFunctions.log(r, ElementaryFunctions.pi(r).shift(1))
                            .shift(-1),
                    coefficients);
        }
    }

    static Ball[] series(Balls r, Ball z, int order) {
        if (z.isInteger() && !z.isPositive()) {
            throw ZeroDivisor.of("gamma has a pole at an integer that is not positive");
        } else if (order == 0 && z.isInteger() && z.approximate() <= 1000) {
            return Taylor.of(0, r.of(BigIntegerMath.factorial((int) z.approximate() - 1)));
        }
        return z.approximate() < -r.bits()
                ? Taylor.divide(r, Taylor.of(order, Ball.ONE), reciprocal(r, z, order))
                : shifted(r, z, order, false);
    }

    static Ball of(Balls r, Ball z) {
        return r.inverse(reciprocal(r, z));
    }

    /** Returns 1/gamma(z), which is entire. */
    static Ball reciprocal(Balls r, Ball z) {
        return RECIPROCALS.get(new Key(r, z));
    }

    private static Ball[] reciprocal(Balls r, Ball z, int order) {
        if (z.approximate() >= -r.bits()) {
            return shifted(r, z, order, true);
        }
        // 1/gamma(z) = gamma(1 - z) sin(pi z)/pi.
        Ball pi = ElementaryFunctions.pi(r);
        Ball[] sine = Taylor.of(
                order,
                r.divide(ElementaryFunctions.sinPi(r, z), pi),
                ElementaryFunctions.sinPi(r, r.add(z, Ball.HALF)));
        for (int k = 2; k <= order; k++) {
            sine[k] = r.divide(r.multiply(sine[k - 2], pi, pi), (long) k * (1 - k));
        }
        return Taylor.multiply(r, sine, Taylor.stretch(r, shifted(r, r.add(z.negate(), 1), order, false), Ball.of(-1)));
    }

    /** Uses gamma(z) = gamma(z + n)/(z (z + 1) ... (z + n - 1)). */
    private static Ball[] shifted(Balls ring, Ball z, int order, boolean reciprocal) {
        Balls r = ring.plus(12 + Math.max(0, 1.2 * z.upper().log2()));
        int steps = (int) Math.max(0, r.bits() / 4.0 + order + 4 - z.approximate());
        Ball[] rising = Taylor.of(order, Ball.ONE);
        for (int k = 0; k < steps; k++) {
            rising = Taylor.timesLinear(r, rising, r.add(z, k));
        }
        Ball[] log = logarithm(r, r.add(z, steps), order);
        return reciprocal
                ? Taylor.multiply(r, rising, Taylor.exp(r, Taylor.map(log, Ball::negate)))
                : Taylor.divide(r, Taylor.exp(r, log), rising);
    }

    private static Ball[] logarithm(Balls r, Ball z, int order) {
        if (!z.realPart().isPositive()) {
            throw new Undecided("the argument of gamma is too wide");
        }
        Stirling stirling = SERIES.get(r.bits() / 64 + 1);
        Ball[] sum =
                Taylor.timesLinear(r, Taylor.log(r, order, z, ElementaryFunctions.log(r, z)), r.subtract(z, Ball.HALF));
        sum = Taylor.add(r, sum, Taylor.of(order, r.subtract(stirling.constant, z), Ball.of(-1)));
        Ball inverse = r.inverse(z);
        Ball inverseSquare = r.square(inverse);
        Ball power = inverse;
        Mag step = Mag.ONE.over(z.realPart().lower());
        Mag goal = Mag.powerOfTwo(-r.bits());
        Mag size = step;
        for (int k = 1; ; k++) {
            Ball coefficient = stirling.coefficients.get(k - 1);
            Mag rest = coefficient.upper().times(size).shift(1);
            if (rest.atMost(goal) || k == stirling.coefficients.size()) {
                // The remainder is the integral over t > 0 of (B(2k) - B(2k, {t}))/(2k (z + t)^2k). The numerator is at
                // most 2 |B(2k)|, and |z + t| >= Re z + t. So it and each derivative are at most twice term k's at Re
                // z.
                for (int j = 0; j <= order; j++) {
                    sum[j] = sum[j].widen(rest, z.isReal());
                    rest = rest.times(step).times((2.0 * k - 1 + j) / (j + 1));
                }
                return sum;
            }
            Ball term = r.multiply(coefficient, power);
            sum[0] = r.add(sum[0], term);
            for (int j = 1; j <= order; j++) {
                term = r.divide(r.multiply(term, inverse, Ball.of(2 - 2L * k - j)), j);
                sum[j] = r.add(sum[j], term);
            }
            power = r.multiply(power, inverseSquare);
            size = size.times(step).times(step);
        }
    }
}
