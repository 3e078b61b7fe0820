package org.taucheck.pfaffian.internal;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.LimitException;
import org.taucheck.lattice.PrimeField;

/** The exact value of a rational Pfaffian or determinant, from its residues modulo enough primes to pin it down. */
public final class ChineseRemaindering {
    /** The primes are taken downwards from 2^50; there are far more above 2^49.99 than could ever be used. */
    private static final long PRIME_LIMIT = 1L << PrimeField.MAX_BITS;

    private static final double BITS_PER_PRIME = 49.99;

    private ChineseRemaindering() {}

    /** Throws {@link LimitException} if the bound allows more bits than a numerator and a denominator may have. */
    static BigFraction value(RationalMatrix matrix, long maxBits, Effort effort) {
        BigInteger scale = matrix.scale();
        // One more bit tells the sign.
        double bits = Math.max(0, matrix.log2Bound() + scale.bitLength()) + 1;
        if (bits > Math.min(2.0 * maxBits + Long.SIZE, Integer.MAX_VALUE / 2.0)) {
            throw new LimitException("an exact number may have more than " + maxBits + " bits");
        }
        List<PrimeField> fields = fields((int) Math.ceil(bits / BITS_PER_PRIME), scale, effort);
        List<Long> residues = effort.map(fields.size(), index -> {
            PrimeField field = fields.get(index);
            return field.multiply(matrix.valueModulo(field, effort), field.of(scale));
        });
        return new BigFraction(leastInteger(fields, residues, effort::spend), scale);
    }

    /** Every denominator divides the scale, so a prime that does not divide the scale divides none of them. */
    private static List<PrimeField> fields(int count, BigInteger scale, Effort effort) {
        List<PrimeField> fields = new ArrayList<>(count);
        for (long candidate = PRIME_LIMIT - 1; fields.size() < count; candidate -= 2) {
            if (LongMath.isPrime(candidate)) {
                effort.spend(1);
                PrimeField field = PrimeField.modulo(candidate);
                if (!field.isZero(field.of(scale))) {
                    fields.add(field);
                }
            }
        }
        return fields;
    }

    /** Returns the integer of least size that has these residues. */
    public static BigInteger leastInteger(List<PrimeField> fields, List<Long> residues, LongConsumer spend) {
        BigInteger value = BigInteger.ZERO;
        BigInteger modulus = BigInteger.ONE;
        for (int index = 0; index < fields.size(); index++) {
            spend.accept(1 + index / 10);
            PrimeField field = fields.get(index);
            long digit = field.divide(field.subtract(residues.get(index), field.of(value)), field.of(modulus));
            value = value.add(modulus.multiply(BigInteger.valueOf(digit)));
            modulus = modulus.multiply(BigInteger.valueOf(field.modulus()));
        }
        return value.shiftLeft(1).compareTo(modulus) > 0 ? value.subtract(modulus) : value;
    }
}
