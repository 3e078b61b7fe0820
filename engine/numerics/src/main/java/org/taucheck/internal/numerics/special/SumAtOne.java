package org.taucheck.internal.numerics.special;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.Mag;
import org.taucheck.internal.numerics.balls.OutOfDomain;
import org.taucheck.internal.numerics.balls.Undecided;

/**
 * pFq at 1, for p = q + 1. Let t(k) be the terms, and x = 1/k. A polynomial R = sum of c(j) x^(j - 1) over j < m makes
 * e(k) = 1 - R(k) + R(k + 1) t(k + 1)/t(k) vanish to order m in x. The tail from N is then t(N) R(N), which is what
 * telescopes, plus the sum of t(k) e(k), which is negligible.
 */
final class SumAtOne {
    private SumAtOne() {}

    static Ball of(Balls r, List<Ball> a, List<Ball> b) {
        Ball excess = r.subtract(
                        b.stream().reduce(Ball.ZERO, r::add), a.stream().reduce(Ball.ZERO, r::add))
                .realPart();
        if (!excess.isPositive()) {
            throw (excess.isZero() || excess.excludesZero())
                            && a.stream().noneMatch(x -> Hypergeometric.mayBeNatural(r, x.negate()))
                    ? new OutOfDomain("the series of hyper diverges at 1")
                    : new Undecided("the series of hyper may diverge at 1");
        }
        double[] sizes = Stream.of(a, b, List.of(Ball.ONE))
                .flatMap(List::stream)
                .mapToDouble(x -> x.upper().toDouble())
                .toArray();
        double reach = 2 * Arrays.stream(sizes).max().orElseThrow();
        // For k >= reach, |t(k + 1)/t(k)| <= exp(2 sum/k) <= (1 + 1/k)^(4 sum). So for m >= 4 sum + 2, the sum from N
        // of
        // |t(k)| (N/k)^m is at most |t(N)| (N + 1).
        double needed = Math.max(
                r.bits() / 4.0 + sizes.length + 4, 4 * Arrays.stream(sizes).sum() + 3);
        if (needed > 2000 + r.bits()) {
            throw new Undecided("the parameters of hyper are too large for its sum at 1");
        }
        int m = (int) Math.ceil(needed);
        int start = (int) Math.max(16 * reach, 4 * m);
        HypergeometricSeries series = new HypergeometricSeries(r, a, b);
        Ball sum = Ball.ZERO;
        Ball term = Ball.ONE;
        for (int k = 0; k < start; k++) {
            sum = r.add(sum, term);
            term = r.multiply(term, series.ratio(k));
        }
        Ball[] c = coefficients(r, a, b, m);
        Ball tail = Ball.ZERO;
        // On |x| = 1/reach each factor of the ratio is at most 2, and so is 1 + x or its inverse. By Schwarz's lemma,
        // |e(k)| <= (the bound on that circle) (reach/k)^m.
        Mag circle = Mag.ONE;
        for (int j = m - 1; j >= 0; j--) {
            tail = r.add(r.divide(tail, start), c[j]);
            circle = circle.plus(c[j].upper()
                    .times(reach)
                    .times(Mag.of(2).over(Mag.of(reach)).pow(j))
                    .shift(sizes.length + 2));
        }
        Mag error = circle.times(Mag.of(reach).over(Mag.of(start)).pow(m)).times(start + 1);
        return r.add(sum, r.multiply(term, r.multiply(tail, start).widen(error, series.isReal())));
    }

    /** Solves sum of c(j) x^(j - 1) (1 - u(j)) = 1 + O(x^m), where u(j) is the ratio of terms times (1 + x)^(1 - j). */
    private static Ball[] coefficients(Balls r, List<Ball> a, List<Ball> b, int m) {
        Ball[] u = Taylor.of(m, Ball.ONE);
        for (Ball x : a) {
            u = Taylor.multiply(r, u, Ball.ONE, x);
        }
        for (Ball x : b) {
            u = Taylor.divide(r, u, Ball.ONE, x);
        }
        Ball[] residual = Taylor.of(m - 1, Ball.ONE);
        Ball[] c = new Ball[m];
        for (int j = 0; j < m; j++) {
            Deadline.check();
            c[j] = r.divide(residual[j], u[1]).negate();
            for (int i = 1; i <= m - j; i++) {
                residual[j + i - 1] = r.add(residual[j + i - 1], r.multiply(c[j], u[i]));
                u[i] = r.subtract(u[i], u[i - 1]);
            }
        }
        return c;
    }
}
