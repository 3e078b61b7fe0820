package org.taucheck.lattice;

import java.math.BigInteger;

/** The integers modulo a prime of any size, as residues from 0 to p - 1. Below 2^50, {@link PrimeField} is faster. */
public final class BigPrimeField implements Ring<BigInteger> {
    private static final int CERTAINTY = 128;

    private final BigInteger p;

    private BigPrimeField(BigInteger p) {
        this.p = p;
    }

    /**
     * Returns the field with {@code prime} elements.
     *
     * @throws IllegalArgumentException unless {@code prime} is a prime; a composite passes with a chance below 2^-100
     */
    public static BigPrimeField modulo(BigInteger prime) {
        if (prime.signum() <= 0 || !prime.isProbablePrime(CERTAINTY)) {
            throw new IllegalArgumentException(prime + " is not a prime");
        }
        return new BigPrimeField(prime);
    }

    /** Returns the prime. */
    public BigInteger modulus() {
        return p;
    }

    @Override
    public BigInteger of(BigInteger integer) {
        return integer.mod(p);
    }

    @Override
    public BigInteger add(BigInteger a, BigInteger b) {
        BigInteger sum = a.add(b);
        return sum.compareTo(p) < 0 ? sum : sum.subtract(p);
    }

    @Override
    public BigInteger negate(BigInteger a) {
        return isZero(a) ? a : p.subtract(a);
    }

    @Override
    public BigInteger multiply(BigInteger a, BigInteger b) {
        return of(a.multiply(b));
    }

    @Override
    public BigInteger inverse(BigInteger a) {
        if (isZero(a)) {
            throw new DivisionByZeroException();
        }
        return a.modInverse(p);
    }

    @Override
    public boolean isZero(BigInteger a) {
        return a.signum() == 0;
    }

    @Override
    public String toString() {
        return "integers modulo " + p;
    }
}
