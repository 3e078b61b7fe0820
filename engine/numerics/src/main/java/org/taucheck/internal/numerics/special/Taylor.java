package org.taucheck.internal.numerics.special;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.numerics.balls.Ball;
import org.taucheck.internal.numerics.balls.Balls;
import org.taucheck.internal.numerics.balls.ElementaryFunctions;

/** Power series that are cut off, as arrays of coefficients. A result is as long as the first argument. */
final class Taylor {
    private Taylor() {}

    /** Returns a polynomial as a series up to the given order. */
    static Ball[] of(int order, Ball... coefficients) {
        Ball[] series = Arrays.copyOf(coefficients, order + 1);
        Arrays.fill(series, Math.min(coefficients.length, order + 1), order + 1, Ball.ZERO);
        return series;
    }

    static Ball[] map(Ball[] a, UnaryOperator<Ball> function) {
        Ball[] image = new Ball[a.length];
        Arrays.setAll(image, k -> function.apply(a[k]));
        return image;
    }

    static Ball[] scale(Balls r, Ball[] a, Ball factor) {
        return map(a, x -> r.multiply(x, factor));
    }

    /** Returns a(factor * t). */
    static Ball[] stretch(Balls r, Ball[] a, Ball factor) {
        Ball[] stretched = new Ball[a.length];
        Arrays.setAll(stretched, k -> r.multiply(a[k], r.pow(factor, k)));
        return stretched;
    }

    static Ball[] add(Balls r, Ball[] a, Ball[] b) {
        Ball[] sum = new Ball[a.length];
        Arrays.setAll(sum, k -> r.add(a[k], b[k]));
        return sum;
    }

    /** Returns coefficient k of a product. It reads no later coefficient, and b may be shorter. */
    static Ball product(Balls r, Ball[] a, Ball[] b, int k) {
        Deadline.check();
        Ball sum = r.multiply(a[k], b[0]);
        for (int j = 1; j <= k && j < b.length; j++) {
            sum = r.add(sum, r.multiply(a[k - j], b[j]));
        }
        return sum;
    }

    static Ball[] multiply(Balls r, Ball[] a, Ball... b) {
        Ball[] product = new Ball[a.length];
        Arrays.setAll(product, k -> product(r, a, b, k));
        return product;
    }

    /** Returns a * (z + t). */
    static Ball[] timesLinear(Balls r, Ball[] a, Ball z) {
        Ball[] product = new Ball[a.length];
        for (int k = 0; k < a.length; k++) {
            product[k] = k == 0 ? r.multiply(a[0], z) : r.add(r.multiply(a[k], z), a[k - 1]);
        }
        return product;
    }

    static Ball[] divide(Balls r, Ball[] a, Ball... b) {
        Ball[] quotient = of(a.length - 1);
        for (int k = 0; k < a.length; k++) {
            quotient[k] = r.divide(r.subtract(a[k], product(r, quotient, b, k)), b[0]);
        }
        return quotient;
    }

    /** Returns the derivative, which is one shorter. */
    static Ball[] derivative(Balls r, Ball[] a) {
        Ball[] derivative = new Ball[a.length - 1];
        Arrays.setAll(derivative, k -> r.multiply(a[k + 1], k + 1));
        return derivative;
    }

    /** Returns the series up to an order with a given value and derivative. */
    static Ball[] integral(Balls r, int order, Ball value, Supplier<Ball[]> derivative) {
        Ball[] integral = of(order, value);
        Ball[] slope = order == 0 ? integral : derivative.get();
        for (int k = 1; k <= order; k++) {
            integral[k] = r.divide(slope[k - 1], k);
        }
        return integral;
    }

    /** Returns the series y up to an order with a given value and y' = rate * y. */
    static Ball[] growth(Balls r, int order, Ball value, Ball... rate) {
        Ball[] y = of(order, value);
        for (int k = 1; k <= order; k++) {
            y[k] = r.divide(product(r, y, rate, k - 1), k);
        }
        return y;
    }

    static Ball[] exp(Balls r, Ball[] a) {
        return growth(r, a.length - 1, ElementaryFunctions.exp(r, a[0]), derivative(r, a));
    }

    /** Returns the series of log(z + t), given its value. */
    static Ball[] log(Balls r, int order, Ball z, Ball value) {
        return integral(r, order, value, () -> divide(r, of(order, Ball.ONE), z, Ball.ONE));
    }

    /** Returns the series of (z + t)^w. */
    static Ball[] power(Balls r, int order, Ball z, Ball w) {
        Ball[] power = of(order);
        Ball binomial = Ball.ONE;
        for (int k = 0; k <= order && !binomial.isZero(); k++) {
            power[k] = r.multiply(binomial, ElementaryFunctions.pow(r, z, k == 0 ? w : r.add(w, -k)));
            binomial = r.divide(r.multiply(binomial, r.add(w, -k)), k + 1);
        }
        return power;
    }

    /** Returns the series of a cos(f t) + b sin(f t). */
    static Ball[] wave(Balls r, Ball a, Ball b, long f, int order) {
        Ball[] wave = Taylor.of(order, a, order == 0 ? b : r.multiply(b, f));
        for (int k = 2; k <= order; k++) {
            wave[k] = r.divide(r.multiply(wave[k - 2], f * f), (long) k * (1 - k));
        }
        return wave;
    }
}
