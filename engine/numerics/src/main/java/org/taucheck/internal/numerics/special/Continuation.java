package org.taucheck.internal.numerics.special;

import java.util.Arrays;
import java.util.List;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.Mag;
import org.taucheck.internal.numerics.balls.Undecided;

/**
 * Continues f = pFq, for p = q + 1, by Taylor steps along its differential equation, which has no degenerate cases. With
 * D = z d/dz and Y(j) = D^j f, the equation is (1 - z) Y(p) = sum over j < p of (z alpha(j) - beta(j)) Y(j), where alpha
 * and beta are the coefficients of the products of D + a, and of D and D + b - 1.
 */
final class Continuation {
    private static final int MAX_STEPS = 2000;

    private final Balls r;
    private final int p;
    private final Ball[] alpha;
    private final Ball[] beta;
    private Ball point;
    private final Ball[] state;

    private Continuation(Balls r, List<Ball> a, List<Ball> b, Ball start) {
        this.r = r;
        this.p = a.size();
        Ball[] upper = Taylor.of(p, Ball.ONE);
        Ball[] lower = Taylor.of(p, Ball.ZERO, Ball.ONE);
        for (Ball x : a) {
            upper = Taylor.timesLinear(r, upper, x);
        }
        for (Ball x : b) {
            lower = Taylor.timesLinear(r, lower, r.add(x, -1));
        }
        this.alpha = upper;
        this.beta = lower;
        this.point = start;
        this.state = new Ball[p];
        Ball[] series = new HypergeometricSeries(r, a, b).sum(r, start, p - 1);
        for (int j = 0; j < p; j++) {
            state[j] = series[0];
            series = Taylor.timesLinear(r, Taylor.derivative(r, series), start);
        }
    }

    static Ball[] to(Balls r, List<Ball> a, List<Ball> b, Ball z, int order) {
        Ball rest = r.add(z.negate(), 1);
        if (!rest.excludesZero() || rest.straddlesNegativeAxis() || z.accuracy() < 4) {
            throw new Undecided("the argument of hyper is too near 1 or the cut beyond it");
        }
        // To the right of 1 the path goes round it, on z's side of the axis, or below.
        boolean round = z.approximate() >= 1;
        Ball side = z.imaginaryPart().midpoint().isPositive() ? Ball.I : Ball.I.negate();
        Ball first = round ? r.add(side, 1) : z.midpoint();
        Ball start =
                new Balls(16).divide(first, Ball.of(first.upper().times(1.6))).midpoint();
        Continuation path = new Continuation(r, a, b, start);
        if (round) {
            path.walk(first);
        }
        path.walk(z);
        boolean real = rest.isPositive() && HypergeometricSeries.allReal(a) && HypergeometricSeries.allReal(b);
        return Taylor.map(path.expand(order, Ball.ONE)[0], x -> x.realIf(real));
    }

    private Mag clearance() {
        Mag fromOne = r.add(point, -1).lower();
        return fromOne.atMost(point.lower()) ? fromOne : point.lower();
    }

    private void walk(Ball goal) {
        for (int steps = 0; steps < MAX_STEPS; steps++) {
            Ball way = r.subtract(goal, point);
            Mag stride = clearance().times(0.3);
            if (way.upper().atMost(stride)) {
                step(way);
                point = goal;
                return;
            } else if (way.accuracy() < 1) {
                break;
            }
            Ball h = new Balls(16)
                    .multiply(way.midpoint(), Ball.of(stride.over(way.upper())))
                    .midpoint();
            step(h);
            point = r.add(point, h);
        }
        throw new Undecided("the argument of hyper is too large, too wide or too near 1");
    }

    private void step(Ball h) {
        if (h.isZero()) {
            return;
        }
        // On the disc of this radius Y' = A Y. With Y(j) divided by weight^j, which evens out the rows of A, each row
        // sums
        // to at most the norm. Gronwall's inequality bounds the growth of Y, and Cauchy's then bounds each term.
        Mag radius = clearance().times(0.8);
        Mag fromOne = r.add(point, -1).lower().minusDown(radius);
        Mag[] row = new Mag[p];
        Mag weight = Mag.ONE;
        Mag size = Mag.ZERO;
        for (int j = 0; j < p; j++) {
            Mag entry = r.subtract(r.multiply(point, alpha[j]), beta[j])
                    .upper()
                    .plus(alpha[j].upper().times(radius));
            row[j] = entry.over(fromOne);
            weight = weight.max(Mag.powerOfTwo(Math.max(0, Math.round(row[j].log2() / (p - j)))));
            size = size.max(state[j].upper());
        }
        Mag last = Mag.ZERO;
        for (int j = 0; j < p; j++) {
            last = last.plus(row[j].times(Mag.ONE.over(weight).pow(p - 1 - j)));
        }
        Mag norm = weight.max(last).over(point.lower().minusDown(radius));
        Mag growth = norm.times(radius).exp().times(weight.pow(p - 1));
        Mag ratio = h.upper().over(radius);
        double terms = Math.ceil((r.bits() + growth.log2()) / -ratio.log2());
        if (terms > RatioSeries.MAX_TERMS) {
            throw new Undecided("the parameters of hyper are too large to continue it");
        }
        Mag rest = size.times(growth).times(ratio.pow((long) terms + 1)).over(Mag.ONE.minusDown(ratio));
        Ball[][] series = expand((int) terms, h);
        for (int j = 0; j < p; j++) {
            state[j] = Arrays.stream(series[j]).reduce(Ball.ZERO, r::add).widen(rest, false);
        }
    }

    /** Returns the series in t of each Y(j) at point + h t. */
    private Ball[][] expand(int order, Ball h) {
        Ball[][] y = new Ball[p + 1][];
        Arrays.setAll(y, j -> Taylor.of(order, j < p ? state[j] : Ball.ZERO));
        Ball overRest = r.inverse(r.add(point.negate(), 1));
        Ball[] weights = new Ball[p];
        Arrays.setAll(weights, j -> r.multiply(r.subtract(r.multiply(point, alpha[j]), beta[j]), overRest));
        Ball towardsOne = r.multiply(h, overRest);
        Ball towardsZero = r.divide(h, point);
        for (int k = 0; k < order; k++) {
            Deadline.check();
            Ball earlier = k == 0 ? Ball.ZERO : y[p][k - 1];
            Ball top = Ball.ZERO;
            for (int j = 0; j < p; j++) {
                top = r.add(top, r.multiply(weights[j], y[j][k]));
                earlier = k == 0 ? earlier : r.add(earlier, r.multiply(alpha[j], y[j][k - 1]));
            }
            y[p][k] = r.add(top, r.multiply(earlier, towardsOne));
            Ball factor = r.divide(towardsZero, k + 1);
            for (int j = 0; j < p; j++) {
                y[j][k + 1] = r.multiply(factor, r.add(y[j + 1][k], r.multiply(y[j][k], -k)));
            }
        }
        return y;
    }
}
