package org.taucheck.cli.numerical;

import java.math.BigInteger;
import java.util.Random;
import org.hipparchus.complex.Complex;

/**
 * The complex number (real + i imaginary) 2^scale, to 256 bits. What is left when 170 of them cancel is exactly zero.
 * The libraries' general routines take milliseconds for an exponential of this size, and a sweep needs very many.
 */
record Scalar(BigInteger real, BigInteger imaginary, int scale) implements Value {
    private static final int BITS = 256;
    private static final int NOISE = 86;

    static final Scalar ZERO = new Scalar(BigInteger.ZERO, BigInteger.ZERO, 0);
    static final Scalar ONE = of(1);
    static final Scalar I = rounded(BigInteger.ZERO, BigInteger.ONE, 0);

    static Scalar of(long integer) {
        return of(BigInteger.valueOf(integer));
    }

    static Scalar of(BigInteger integer) {
        return rounded(integer, BigInteger.ZERO, 0);
    }

    private static Scalar of(Complex z) {
        return rounded(
                BigInteger.valueOf((long) Math.scalb(z.getReal(), 50)),
                BigInteger.valueOf((long) Math.scalb(z.getImaginary(), 50)),
                -50);
    }

    /** Lies near the positive axis, where the principal branches obey the usual laws. */
    static Scalar generic(Random random) {
        return of(new Complex(random.nextDouble(0.3, 0.9), random.nextDouble(-0.2, 0.2)));
    }

    private static Scalar rounded(BigInteger real, BigInteger imaginary, int scale) {
        if (real.signum() == 0 && imaginary.signum() == 0) {
            return ZERO;
        }
        int excess = Math.max(real.bitLength(), imaginary.bitLength()) - BITS;
        if (Math.abs(scale + excess + BITS) > 900) {
            throw new Unsettled();
        }
        return new Scalar(signal(real.shiftRight(excess)), signal(imaginary.shiftRight(excess)), scale + excess);
    }

    private static BigInteger signal(BigInteger part) {
        return part.bitLength() > NOISE ? part : BigInteger.ZERO;
    }

    Scalar add(Scalar other) {
        if (scale < other.scale) {
            return other.add(this);
        } else if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        } else if (scale - other.scale > BITS / 2) {
            throw new Unsettled();
        }
        int shift = scale - other.scale;
        return rounded(
                signal(real.add(other.real.shiftRight(shift))),
                signal(imaginary.add(other.imaginary.shiftRight(shift))),
                scale);
    }

    Scalar multiply(Scalar other) {
        return rounded(
                real.multiply(other.real).subtract(imaginary.multiply(other.imaginary)),
                real.multiply(other.imaginary).add(imaginary.multiply(other.real)),
                scale + other.scale);
    }

    Complex approximation() {
        return new Complex(Math.scalb(real.doubleValue(), scale), Math.scalb(imaginary.doubleValue(), scale));
    }

    boolean isInteger() {
        return approximation().norm() < 1000
                && add(of(-Math.round(approximation().getReal()))).isZero();
    }

    int integer() {
        if (!isInteger()) {
            throw new Unsettled();
        }
        return (int) Math.round(approximation().getReal());
    }

    /** Is the same for numbers that differ by rounding alone. */
    String key() {
        return (float) approximation().getReal() + "," + (float) approximation().getImaginary();
    }

    @Override
    public int level() {
        return 0;
    }

    @Override
    public boolean isZero() {
        return real.signum() == 0 && imaginary.signum() == 0;
    }

    @Override
    public Scalar inverse() {
        if (isZero()) {
            throw new Missing();
        }
        BigInteger norm = real.pow(2).add(imaginary.pow(2));
        return rounded(
                real.shiftLeft(2 * BITS).divide(norm),
                imaginary.negate().shiftLeft(2 * BITS).divide(norm),
                -scale - 2 * BITS);
    }

    /** Sums Taylor's series at a 1024th of the argument, in fixed point, and squares ten times. */
    @Override
    public Scalar exp() {
        if (approximation().norm() > 200) {
            throw new Unsettled();
        }
        BigInteger x = real.shiftLeft(scale + BITS - 10);
        BigInteger y = imaginary.shiftLeft(scale + BITS - 10);
        BigInteger u = BigInteger.ZERO;
        BigInteger v = BigInteger.ZERO;
        for (int n = 42; n > 0; n--) {
            BigInteger order = BigInteger.valueOf(n);
            BigInteger next = u.multiply(x).subtract(v.multiply(y)).shiftRight(BITS);
            v = u.multiply(y).add(v.multiply(x)).shiftRight(BITS).divide(order);
            u = next.divide(order).add(BigInteger.ONE.shiftLeft(BITS));
        }
        return (Scalar) rounded(u, v, -BITS).power(1024);
    }

    /** Corrects the principal value in doubles, by log(1 + d) = d - d^2/2 + ... for the small d that is left. */
    @Override
    public Value log() {
        if (isZero()) {
            throw new Missing();
        } else if (minus(ONE).isZero()) {
            return ZERO;
        }
        // The guess is spoilt a little, so that what is left is never too small to be added.
        Scalar guess = of(approximation().log().add(new Complex(1e-12, 1e-12)));
        Value rest = over(guess.exp()).minus(ONE);
        Value correction = ZERO;
        for (int n = 7; n > 0; n--) {
            correction = ONE.over(n).minus(correction.times(rest));
        }
        return guess.plus(correction.times(rest));
    }

    @Override
    public Value sqrt(Choices choices) {
        return isZero() ? ZERO : log().over(2).exp().times(choices.signOfRoot(key()));
    }
}
