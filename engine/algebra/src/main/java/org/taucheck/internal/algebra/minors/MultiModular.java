package org.taucheck.internal.algebra.minors;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.rings.ChineseRemainder;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.algebra.rings.SmallPrimeField;

/** The exact value of a rational Pfaffian or determinant, from its residues modulo enough primes to pin it down. */
public final class MultiModular {
    /** The primes are taken downwards from 2^50; there are far more above 2^49.99 than could ever be used. */
    private static final long PRIME_LIMIT = 1L << SmallPrimeField.MAX_BITS;

    private static final double BITS_PER_PRIME = 49.99;

    private MultiModular() {}

    /** Eliminates modulo each prime, and throws {@link Fault} if the value may have more bits than allowed. */
    static BigFraction value(RationalMatrix matrix, long maxBits, Effort effort) {
        return value(matrix, maxBits, BigInteger.ONE, field -> matrix.valueModulo(field, effort), effort);
    }

    /**
     * Returns a minor whose residues come from another algorithm.
     *
     * @param unit no prime that is used divides this, or a denominator of an entry
     */
    public static BigFraction value(
            boolean pfaffian,
            int order,
            Entries<BigFraction> entries,
            BigInteger unit,
            ToLongFunction<SmallPrimeField> residue,
            Effort effort) {
        RationalMatrix matrix = new RationalMatrix(pfaffian ? Shape.SKEW : Shape.SQUARE, order, entries);
        return value(matrix, RationalField.FIELD.maxBits(), unit, residue, effort);
    }

    private static BigFraction value(
            RationalMatrix matrix,
            long maxBits,
            BigInteger unit,
            ToLongFunction<SmallPrimeField> residue,
            Effort effort) {
        BigInteger scale = matrix.scale();
        // One more bit tells the sign.
        double bits = Math.max(0, matrix.log2Bound() + scale.bitLength()) + 1;
        if (bits > Math.min(2.0 * maxBits + Long.SIZE, Integer.MAX_VALUE / 2.0)) {
            throw Fault.limit("an exact number may have more than " + maxBits + " bits");
        }
        // Every denominator divides the scale, so a prime that does not divide the scale divides none of them.
        List<SmallPrimeField> fields = fields((int) Math.ceil(bits / BITS_PER_PRIME), scale.multiply(unit), effort);
        List<Long> residues = effort.map(fields.size(), index -> {
            SmallPrimeField field = fields.get(index);
            return field.multiply(residue.applyAsLong(field), field.of(scale));
        });
        ChineseRemainder scaled = ChineseRemainder.UNKNOWN;
        for (int index = 0; index < fields.size(); index++) {
            effort.spend(1 + index / 10);
            scaled = scaled.and(fields.get(index), residues.get(index));
        }
        return new BigFraction(scaled.leastInteger(), scale);
    }

    private static List<SmallPrimeField> fields(int count, BigInteger unit, Effort effort) {
        List<SmallPrimeField> fields = new ArrayList<>(count);
        for (long candidate = PRIME_LIMIT - 1; fields.size() < count; candidate -= 2) {
            if (LongMath.isPrime(candidate)) {
                effort.spend(1);
                SmallPrimeField field = SmallPrimeField.modulo(candidate);
                if (!field.isZero(field.of(unit))) {
                    fields.add(field);
                }
            }
        }
        return fields;
    }
}
