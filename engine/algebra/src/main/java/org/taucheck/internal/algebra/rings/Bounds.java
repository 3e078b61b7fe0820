package org.taucheck.internal.algebra.rings;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Tracks how large a value can be. Each value is P/Q for integer polynomials P and Q in the generic data, formed with
 * no cancelling; a bound covers their degrees and their heights. The height of a polynomial is log2 of the sum of the
 * absolute values of its coefficients, so heights add in a product.
 */
public final class Bounds implements Envelope<Bounds.Bound> {
    /** The only instance. */
    public static final Bounds RING = new Bounds();

    /** The bound on one generic datum. */
    public static final Bound DATUM = new Bound(1, 0, 0, 0);

    private static final Bound UNIT = new Bound(0, 0, 0, 0);

    /** Far past any useful bound. Stopping here keeps infinities, and so NaN, out of the arithmetic. */
    private static final double CEILING = 1e30;

    private Bounds() {}

    /** Upper bounds on the degree and the height of a numerator and a denominator. */
    public static final class Bound {
        private final double degree;
        private final double height;
        private final double divisorDegree;
        private final double divisorHeight;

        private Bound(double degree, double height, double divisorDegree, double divisorHeight) {
            this.degree = capped(degree);
            this.height = capped(height);
            this.divisorDegree = capped(divisorDegree);
            this.divisorHeight = capped(divisorHeight);
        }

        private static double capped(double x) {
            return x < CEILING ? x : CEILING;
        }

        /** Returns the bound on the numerator's total degree. */
        public double degree() {
            return degree;
        }

        /** Returns the bound on the numerator's height. */
        public double height() {
            return height;
        }

        private boolean covers(Bound other) {
            return degree >= other.degree
                    && height >= other.height
                    && divisorDegree >= other.divisorDegree
                    && divisorHeight >= other.divisorHeight;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Bound bound && covers(bound) && bound.covers(this);
        }

        @Override
        public int hashCode() {
            return Double.hashCode(degree + 31 * height + 961 * divisorDegree + 29791 * divisorHeight);
        }
    }

    /** Returns a draw in which every datum has degree 1. */
    public static DrawnData<Bound> draw() {
        return DrawnData.of(RING, (name, arguments) -> DATUM);
    }

    @Override
    public Bound of(BigInteger integer) {
        return ofHeight(integer.abs().subtract(BigInteger.ONE).bitLength());
    }

    @Override
    public Bound of(long integer) {
        return integer == 0 ? UNIT : ofHeight(Long.SIZE - Long.numberOfLeadingZeros(Math.abs(integer) - 1));
    }

    private static Bound ofHeight(int bits) {
        return bits == 0 ? UNIT : new Bound(0, bits, 0, 0);
    }

    @Override
    public Bound add(Bound a, Bound b) {
        return new Bound(
                larger(a.degree + b.divisorDegree, b.degree + a.divisorDegree),
                heightOfSum(a.height + b.divisorHeight, b.height + a.divisorHeight),
                a.divisorDegree + b.divisorDegree,
                a.divisorHeight + b.divisorHeight);
    }

    /** At least log2(2^x + 2^y), because log2(1 + 2^-d) is at most 2 / (2 + d) for d >= 0. */
    private static double heightOfSum(double x, double y) {
        return larger(x, y) + 2 / (2 + Math.abs(x - y));
    }

    private static double larger(double x, double y) {
        return x > y ? x : y;
    }

    @Override
    public Bound negate(Bound a) {
        return a;
    }

    @Override
    public Bound multiply(Bound a, Bound b) {
        return new Bound(
                a.degree + b.degree,
                a.height + b.height,
                a.divisorDegree + b.divisorDegree,
                a.divisorHeight + b.divisorHeight);
    }

    @Override
    public Bound inverse(Bound a) {
        return new Bound(a.divisorDegree, a.divisorHeight, a.degree, a.height);
    }

    @Override
    public Bound pow(Bound base, BigInteger exponent) {
        Bound a = exponent.signum() < 0 ? inverse(base) : base;
        double times = Math.min(CEILING, Math.abs(exponent.doubleValue()));
        return new Bound(times * a.degree, times * a.height, times * a.divisorDegree, times * a.divisorHeight);
    }

    @Override
    public boolean isZero(Bound a) {
        return false;
    }

    @Override
    public boolean isUnit(Bound a) {
        return false;
    }

    @Override
    public Bound join(Bound a, Bound b) {
        if (a.covers(b)) {
            return a;
        }
        return new Bound(
                larger(a.degree, b.degree),
                larger(a.height, b.height),
                larger(a.divisorDegree, b.divisorDegree),
                larger(a.divisorHeight, b.divisorHeight));
    }

    /** Over the product of all the entries' denominators, each product gains those of the entries it lacks. */
    @Override
    public Bound sumOfProducts(Bound entry, int factors, double log2Terms, double entries) {
        double others = entries - factors;
        return new Bound(
                factors * entry.degree + others * entry.divisorDegree,
                log2Terms + factors * entry.height + others * entry.divisorHeight,
                entries * entry.divisorDegree,
                entries * entry.divisorHeight);
    }
}
