package org.taucheck.internal.numerics.special;

import java.util.Arrays;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.ElementaryFunctions;
import org.taucheck.internal.numerics.balls.Mag;
import org.taucheck.internal.numerics.balls.OutOfDomain;
import org.taucheck.internal.numerics.balls.Undecided;

/** Jacobi's theta functions, by their Fourier series. The first two have the principal q^(1/4) as a factor. */
final class Theta {
    private static final Mag NEAR = Mag.of(0.25);

    private Theta() {}

    /** Returns the series in z of each coefficient of the series in q. By the heat equation, d/d(log q) = -(d/dz)^2/4. */
    static Ball[][] series(Balls r, Ball index, Ball z, Ball q, int order, int orderInQ) {
        int j = (int) index.approximate();
        if (!index.isInteger() || j < 1 || j > 4) {
            throw new OutOfDomain("the first argument of jtheta must be 1, 2, 3 or 4");
        }
        QSeries.requireInsideDisc(r, q, "the nome of jtheta");
        if (q.isZero() && orderInQ > 0) {
            return atZeroNome(r, j, z, order, orderInQ);
        }
        Ball[] inZ = inZ(r, j, z, q, order + 2 * orderInQ);
        Ball[] log = Taylor.log(r, orderInQ, q, Ball.ZERO);
        Ball[] power = Taylor.of(orderInQ, Ball.ONE);
        Ball[][] series = new Ball[orderInQ + 1][];
        Arrays.fill(series, Taylor.of(order));
        series[0] = Taylor.of(order, inZ);
        for (int k = 1; k <= orderInQ; k++) {
            inZ = Taylor.derivative(r, Taylor.derivative(r, inZ));
            power = Taylor.scale(r, Taylor.multiply(r, power, log), r.of(-1, 4L * k));
            for (int m = k; m <= orderInQ; m++) {
                series[m] = Taylor.add(r, series[m], Taylor.scale(r, inZ, power[m]));
            }
        }
        return series;
    }

    private static Ball[][] atZeroNome(Balls r, int j, Ball z, int order, int orderInQ) {
        if (j < 3) {
            throw new OutOfDomain("jtheta 1 and 2 have a branch point where the nome is zero");
        }
        Ball[][] series = new Ball[orderInQ + 1][];
        Arrays.fill(series, Taylor.of(order));
        series[0] = Taylor.of(order, Ball.ONE);
        for (int n = 1; n * n <= orderInQ; n++) {
            Ball angle = r.multiply(z, 2L * n);
            Ball[] wave = Taylor.wave(
                    r,
                    ElementaryFunctions.cos(r, angle),
                    ElementaryFunctions.sin(r, angle).negate(),
                    2L * n,
                    order);
            series[n * n] = Taylor.scale(r, wave, Ball.of(j == 4 && n % 2 == 1 ? -2 : 2));
        }
        return series;
    }

    private static Ball[] inZ(Balls r, int j, Ball z, Ball q, int order) {
        if (r.add(q, 1).upper().atMost(NEAR)) {
            // Changing the sign of q exchanges the last two functions, and changes only the root in the first two.
            return j > 2
                    ? inZ(r, 7 - j, z, q.negate(), order)
                    : Taylor.scale(
                            r, inZ(r, j, z, q.negate(), order), r.divide(fourthRoot(r, q), fourthRoot(r, q.negate())));
        } else if (!r.add(q, -1).upper().atMost(NEAR)) {
            return fourier(r, j, z, q, j > 2 ? Ball.ONE : fourthRoot(r, q), order);
        }
        // Near q = 1 the series cancels. Jacobi's imaginary transformation takes exp(-t) to exp(-pi^2/t).
        Ball pi = ElementaryFunctions.pi(r);
        Ball overT = r.inverse(ElementaryFunctions.log(r, q)).negate();
        Ball factor = r.multiply(pi, overT);
        Ball quarter =
                ElementaryFunctions.exp(r, r.multiply(pi, factor).shift(-2).negate());
        int dual = j % 2 == 0 ? 6 - j : j;
        Ball[] series = fourier(
                r, dual, r.multiply(z, factor).timesI(), r.pow(quarter, 4), dual > 2 ? Ball.ONE : quarter, order);
        Ball[] gauss =
                Taylor.exp(r, Taylor.scale(r, Taylor.of(order, r.square(z), z.shift(1), Ball.ONE), overT.negate()));
        Ball root = ElementaryFunctions.sqrt(r, factor);
        series = Taylor.multiply(r, Taylor.stretch(r, series, factor.timesI()), gauss);
        return Taylor.map(
                series,
                x -> r.multiply(x, j == 1 ? root.timesI().negate() : root).realIf(z.isReal() && q.isReal()));
    }

    private static Ball fourthRoot(Balls r, Ball q) {
        return ElementaryFunctions.sqrt(r, ElementaryFunctions.sqrt(r, q));
    }

    /** Sums over the frequencies f, which are odd for j < 3 and otherwise even, with weights q^floor(f^2/4). */
    private static Ball[] fourier(Balls r, int j, Ball z, Ball q, Ball front, int order) {
        Ball turn = ElementaryFunctions.exp(r, z.timesI());
        Ball back = ElementaryFunctions.exp(r, z.timesI().negate());
        Ball turnStep = r.square(turn);
        Ball backStep = r.square(back);
        Mag growth = turnStep.upper().max(backStep.upper());
        Ball qSquare = r.square(q);
        boolean odd = j < 3;
        Ball up = odd ? turn : turnStep;
        Ball down = odd ? back : backStep;
        Ball weight = odd ? Ball.ONE : q;
        Ball weightStep = odd ? qSquare : r.multiply(q, qSquare);
        Ball[] sum = Taylor.of(order, odd ? Ball.ZERO : Ball.ONE);
        Mag peak = Mag.ZERO;
        for (int f = odd ? 1 : 2; f < RatioSeries.MAX_TERMS; f += 2) {
            Deadline.check();
            // Coefficient k of this term is at most size * f^k, and the ratios of those bounds fall as f grows.
            Mag size = weight.upper().times(up.upper().plus(down.upper()));
            Mag rest = size.times(Mag.of(f).pow(order)).shift(1);
            peak = peak.max(size);
            if (rest.atMost(peak.shift(-r.bits()))
                    && weightStep
                            .upper()
                            .times(growth)
                            .times(Mag.of(f + 2).over(Mag.of(f)).pow(order))
                            .atMost(Mag.of(0.5))) {
                for (int k = 0; k <= order; k++) {
                    boolean vanishes = z.isZero() && (k % 2 == 0) == (j == 1);
                    sum[k] = vanishes ? Ball.ZERO : r.multiply(front, sum[k].widen(rest, z.isReal() && q.isReal()));
                }
                return sum;
            }
            Ball cosine = r.add(up, down).realIf(z.isReal());
            Ball sine = r.subtract(down, up).timesI().realIf(z.isReal());
            Ball[] wave =
                    j == 1 ? Taylor.wave(r, sine, cosine, f, order) : Taylor.wave(r, cosine, sine.negate(), f, order);
            boolean negative = (j == 1 || j == 4) && f / 2 % 2 == 1;
            sum = Taylor.add(r, sum, Taylor.scale(r, wave, negative ? weight.negate() : weight));
            up = r.multiply(up, turnStep);
            down = r.multiply(down, backStep);
            weight = r.multiply(weight, weightStep);
            weightStep = r.multiply(weightStep, qSquare);
        }
        throw new Undecided("the series of jtheta needs too many terms");
    }
}
