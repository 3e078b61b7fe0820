package org.taucheck.internal.algebra.rings;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.ZeroDivisor;

/**
 * A commutative ring with 1. The ring owns the arithmetic; its elements are immutable, and equal elements are equal
 * by {@code equals}. The public {@code Ring} extends this.
 *
 * @param <E> the type of the elements
 */
public interface CommutativeRing<E> {
    /** Returns the image of an integer. */
    E of(BigInteger integer);

    /** Returns the image of an integer. */
    default E of(long integer) {
        return of(BigInteger.valueOf(integer));
    }

    /**
     * Returns the image of a fraction.
     *
     * @throws ZeroDivisor if its denominator has no inverse here
     */
    default E of(BigFraction fraction) {
        E numerator = of(fraction.getNumerator());
        BigInteger denominator = fraction.getDenominator();
        return denominator.equals(BigInteger.ONE) ? numerator : divide(numerator, of(denominator));
    }

    /** Returns 0. */
    default E zero() {
        return of(0);
    }

    /** Returns 1. */
    default E one() {
        return of(1);
    }

    /** Returns {@code a + b}. */
    E add(E a, E b);

    /** Returns {@code -a}. */
    E negate(E a);

    /** Returns {@code a - b}. */
    default E subtract(E a, E b) {
        return add(a, negate(b));
    }

    /** Returns {@code a * b}. */
    E multiply(E a, E b);

    /**
     * Returns {@code 1 / a}.
     *
     * @throws ZeroDivisor if {@code a} has no inverse
     */
    E inverse(E a);

    /**
     * Returns {@code a / b}.
     *
     * @throws ZeroDivisor if {@code b} has no inverse
     */
    default E divide(E a, E b) {
        return multiply(a, inverse(b));
    }

    /** Whether {@code a} is known to be 0. */
    boolean isZero(E a);

    /** Whether {@code a} is known to have an inverse, and so may serve as a pivot. The default suits a field. */
    default boolean isUnit(E a) {
        return !isZero(a);
    }

    /**
     * Returns {@code base} to any integer power; 0 to the power 0 is 1.
     *
     * @throws ZeroDivisor if the exponent is negative and the base has no inverse
     */
    default E pow(E base, BigInteger exponent) {
        if (exponent.signum() == 0) {
            return one();
        }
        E factor = exponent.signum() < 0 ? inverse(base) : base;
        BigInteger bits = exponent.abs();
        E power = factor;
        for (int bit = bits.bitLength() - 2; bit >= 0; bit--) {
            power = multiply(power, power);
            if (bits.testBit(bit)) {
                power = multiply(power, factor);
            }
        }
        return power;
    }

    /** As {@link #pow(Object, BigInteger)}. */
    default E pow(E base, long exponent) {
        return exponent == 2 ? multiply(base, base) : pow(base, BigInteger.valueOf(exponent));
    }
}
