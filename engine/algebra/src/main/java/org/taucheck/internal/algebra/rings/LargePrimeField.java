package org.taucheck.internal.algebra.rings;

import java.math.BigInteger;
import org.taucheck.internal.algebra.faults.ZeroDivisor;

/** The integers modulo a prime of any size, as residues from 0 to p - 1. Below 2^50, {@link SmallPrimeField} is faster. */
public class LargePrimeField implements CommutativeRing<BigInteger> {
    private static final int CERTAINTY = 128;

    private final BigInteger p;

    protected LargePrimeField(BigInteger prime) {
        if (prime.signum() <= 0 || !prime.isProbablePrime(CERTAINTY)) {
            throw new IllegalArgumentException(prime + " is not a prime");
        }
        this.p = prime;
    }

    /**
     * Returns the field with {@code prime} elements.
     *
     * @throws IllegalArgumentException unless {@code prime} is a prime; a composite passes with a chance below 2^-100
     */
    public static LargePrimeField modulo(BigInteger prime) {
        return new LargePrimeField(prime);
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
            throw ZeroDivisor.of();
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
