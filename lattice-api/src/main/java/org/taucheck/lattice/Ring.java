package org.taucheck.lattice;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.rings.CommutativeRing;

/**
 * A commutative ring with 1. The ring owns the arithmetic; its elements are immutable, and equal elements are equal
 * by {@code equals}.
 *
 * @param <E> the type of the elements
 */
public interface Ring<E> extends CommutativeRing<E> {
    /** Returns the image of an integer. */
    @Override
    E of(BigInteger integer);

    /** Returns the image of an integer. */
    @Override
    default E of(long integer) {
        return CommutativeRing.super.of(integer);
    }

    /**
     * Returns the image of a fraction.
     *
     * @throws DivisionByZeroException if its denominator has no inverse here
     */
    @Override
    default E of(BigFraction fraction) {
        return CommutativeRing.super.of(fraction);
    }

    /** Returns 0. */
    @Override
    default E zero() {
        return CommutativeRing.super.zero();
    }

    /** Returns 1. */
    @Override
    default E one() {
        return CommutativeRing.super.one();
    }

    /** Returns {@code a + b}. */
    @Override
    E add(E a, E b);

    /** Returns {@code -a}. */
    @Override
    E negate(E a);

    /** Returns {@code a - b}. */
    @Override
    default E subtract(E a, E b) {
        return CommutativeRing.super.subtract(a, b);
    }

    /** Returns {@code a * b}. */
    @Override
    E multiply(E a, E b);

    /**
     * Returns {@code 1 / a}.
     *
     * @throws DivisionByZeroException if {@code a} has no inverse
     */
    @Override
    E inverse(E a);

    /**
     * Returns {@code a / b}.
     *
     * @throws DivisionByZeroException if {@code b} has no inverse
     */
    @Override
    default E divide(E a, E b) {
        return CommutativeRing.super.divide(a, b);
    }

    /** Whether {@code a} is known to be 0. */
    @Override
    boolean isZero(E a);

    /** Whether {@code a} is known to have an inverse, and so may serve as a pivot. The default suits a field. */
    @Override
    default boolean isUnit(E a) {
        return CommutativeRing.super.isUnit(a);
    }

    /**
     * Returns {@code base} to any integer power; 0 to the power 0 is 1.
     *
     * @throws DivisionByZeroException if the exponent is negative and the base has no inverse
     */
    @Override
    default E pow(E base, BigInteger exponent) {
        return CommutativeRing.super.pow(base, exponent);
    }

    /** As {@link #pow(Object, BigInteger)}. */
    @Override
    default E pow(E base, long exponent) {
        return CommutativeRing.super.pow(base, exponent);
    }
}
