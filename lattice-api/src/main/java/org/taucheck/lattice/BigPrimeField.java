package org.taucheck.lattice;

import java.math.BigInteger;
import org.taucheck.internal.algebra.rings.LargePrimeField;

/** The integers modulo a prime of any size, as residues from 0 to p - 1. Below 2^50, {@link PrimeField} is faster. */
public final class BigPrimeField extends LargePrimeField implements Ring<BigInteger> {
    private BigPrimeField(BigInteger prime) {
        super(prime);
    }

    /**
     * Returns the field with {@code prime} elements.
     *
     * @throws IllegalArgumentException unless {@code prime} is a prime; a composite passes with a chance below 2^-100
     */
    public static BigPrimeField modulo(BigInteger prime) {
        return new BigPrimeField(prime);
    }

    /** Returns the prime. */
    @Override
    public BigInteger modulus() {
        return super.modulus();
    }
}
