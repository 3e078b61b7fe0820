package org.taucheck.internal.numerics.special;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.Mag;
import org.taucheck.internal.numerics.balls.OutOfDomain;
import org.taucheck.internal.numerics.balls.Undecided;

/** The basic hypergeometric series, as Gasper and Rahman define it, and the infinite q-Pochhammer symbol. */
final class QSeries extends RatioSeries {
    private final Balls r;
    private final List<Ball> upper;
    private final List<Ball> lower;
    private final Ball q;

    /** The power of -q^k in ratio k. */
    private final int excess;

    private Ball power = Ball.ONE;

    private QSeries(Balls r, List<Ball> upper, List<Ball> lower, Ball q) {
        this.r = r;
        this.upper = upper;
        this.lower = new ArrayList<>(lower);
        this.lower.add(q);
        this.q = q;
        this.excess = 1 + lower.size() - upper.size();
    }

    static Ball[] hyper(Balls r, List<Ball> upper, List<Ball> lower, Ball q, Ball z, int order) {
        if (z.isZero() && order == 0) {
            return Taylor.of(0, Ball.ONE);
        }
        QSeries series = new QSeries(r, upper, lower, q);
        boolean converges = isInsideDisc(q) && (series.excess > 0 || (series.excess == 0 && isInsideDisc(z)));
        if (!converges && !series.ends()) {
            requireInsideDisc(r, q, "the base of a qhyper that does not end");
            if (series.excess < 0) {
                throw z.excludesZero() || order > 0
                        ? new OutOfDomain("the series of qhyper diverges: it has too many upper parameters")
                        : new Undecided("the series of qhyper may diverge");
            }
            requireInsideDisc(r, z, "the argument of a qhyper that does not end");
        }
        return series.sum(r, z, order);
    }

    /** Whether an upper parameter is exactly q^-k; undecided if one may be. */
    private boolean ends() {
        boolean may = false;
        for (Ball a : upper) {
            Ball shifted = a;
            for (int k = 0; k < 2000 && Math.abs(shifted.upper().log2()) < 1e6; k++) {
                if (shifted.equals(Ball.ONE)) {
                    return true;
                }
                may |= r.overlap(shifted, Ball.ONE);
                shifted = r.multiply(shifted, q);
            }
        }
        if (may) {
            throw new Undecided("the series of qhyper diverges unless it ends, and rounding hides whether it does");
        }
        return false;
    }

    /** Returns the series in a of (a; q) to infinity. Factors are taken out until Euler's series has no cancellation. */
    static Ball[] pochhammer(Balls r, Ball a, Ball q, int order) {
        requireInsideDisc(r, q, "the base of an infinite qpochhammer");
        Mag small = Mag.ONE.minusDown(q.upper());
        Ball[] product = Taylor.of(order, Ball.ONE);
        Ball power = Ball.ONE;
        Ball rest = a;
        for (int k = 0; !rest.upper().atMost(small); k++) {
            if (k > MAX_TERMS) {
                throw new Undecided("an infinite qpochhammer needs too many factors");
            }
            product = Taylor.multiply(r, product, r.add(rest.negate(), 1), power.negate());
            power = r.multiply(power, q);
            rest = r.multiply(a, power);
        }
        Ball[] euler = new QSeries(r, List.of(), List.of(), q).sum(r, rest, order);
        return Taylor.multiply(r, product, Taylor.stretch(r, euler, power));
    }

    private static boolean isInsideDisc(Ball z) {
        return !Mag.ONE.atMost(z.upper());
    }

    static void requireInsideDisc(Balls r, Ball z, String what) {
        if (!isInsideDisc(z)) {
            Ball beyond = r.add(r.add(r.square(z.realPart()), r.square(z.imaginaryPart())), -1);
            throw beyond.isZero() || beyond.isPositive()
                    ? new OutOfDomain(what + " must be less than 1 in size")
                    : new Undecided(what + " is too near 1 in size");
        }
    }

    @Override
    Ball ratio(int k) {
        Ball ratio = r.multiply(quotient(r, product(upper), product(lower)), r.pow(power.negate(), excess));
        power = r.multiply(power, q);
        return ratio;
    }

    private Ball product(List<Ball> parameters) {
        Ball product = Ball.ONE;
        for (Ball parameter : parameters) {
            product = r.multiply(product, r.subtract(Ball.ONE, r.multiply(parameter, power)));
        }
        return product;
    }

    /** Each factor's bound falls with |q|^k. */
    @Override
    @Nullable
    Mag bound(int k) {
        if (excess < 0 || !isInsideDisc(q)) {
            return null;
        }
        Mag size = power.upper();
        Mag bound = size.pow(excess);
        for (Ball a : upper) {
            bound = bound.times(Mag.ONE.plus(a.upper().times(size)));
        }
        for (Ball b : lower) {
            Mag least = Mag.ONE.minusDown(b.upper().times(size));
            if (least.isZero()) {
                return null;
            }
            bound = bound.over(least);
        }
        return bound;
    }

    @Override
    boolean isReal() {
        return HypergeometricSeries.allReal(upper) && HypergeometricSeries.allReal(lower);
    }
}
