package org.taucheck.lattice;

import org.taucheck.internal.algebra.rings.SmallPrimeField;

/** The integers modulo a prime below 2^50. Elements are the residues from 0 to p - 1. */
public final class PrimeField extends SmallPrimeField implements Ring<Long> {
    /** The most bits that the prime may have. For larger ones there is {@link BigPrimeField}. */
    public static final int MAX_BITS = SmallPrimeField.MAX_BITS;

    private PrimeField(long prime) {
        super(prime);
    }

    /**
     * Returns the field with {@code prime} elements.
     *
     * @throws IllegalArgumentException unless {@code prime} is a prime below 2^50
     */
    public static PrimeField modulo(long prime) {
        return new PrimeField(prime);
    }

    /** Returns the prime. */
    @Override
    public long modulus() {
        return super.modulus();
    }
}
