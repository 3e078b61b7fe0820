package org.taucheck.lattice.internal.bridge;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.SmallPrimeField;
import org.taucheck.lattice.PrimeField;
import org.taucheck.lattice.Ring;

/**
 * A ring of the engine's, as a lattice function that is written in Java sees it.
 *
 * @param <E> the type of the ring's elements
 */
record PublicRing<E>(CommutativeRing<E> viewed) implements Ring<E>, Capabilities.View<E> {
    /** A trial's prime field is given as the public class, so that users can ask for its modulus. */
    @SuppressWarnings("unchecked") // The class tested for fixes E.
    static <E> Ring<E> of(CommutativeRing<E> ring) {
        if (ring instanceof Ring<E> own) {
            return own;
        }
        return ring instanceof SmallPrimeField field
                ? (Ring<E>) PrimeField.modulo(field.modulus())
                : new PublicRing<>(ring);
    }

    @Override
    public E of(BigInteger integer) {
        return viewed.of(integer);
    }

    @Override
    public E of(long integer) {
        return viewed.of(integer);
    }

    @Override
    public E of(BigFraction fraction) {
        return viewed.of(fraction);
    }

    @Override
    public E zero() {
        return viewed.zero();
    }

    @Override
    public E one() {
        return viewed.one();
    }

    @Override
    public E add(E a, E b) {
        return viewed.add(a, b);
    }

    @Override
    public E negate(E a) {
        return viewed.negate(a);
    }

    @Override
    public E subtract(E a, E b) {
        return viewed.subtract(a, b);
    }

    @Override
    public E multiply(E a, E b) {
        return viewed.multiply(a, b);
    }

    @Override
    public E inverse(E a) {
        return viewed.inverse(a);
    }

    @Override
    public E divide(E a, E b) {
        return viewed.divide(a, b);
    }

    @Override
    public boolean isZero(E a) {
        return viewed.isZero(a);
    }

    @Override
    public boolean isUnit(E a) {
        return viewed.isUnit(a);
    }

    @Override
    public E pow(E base, BigInteger exponent) {
        return viewed.pow(base, exponent);
    }

    @Override
    public E pow(E base, long exponent) {
        return viewed.pow(base, exponent);
    }

    @Override
    public String toString() {
        return viewed.toString();
    }
}
