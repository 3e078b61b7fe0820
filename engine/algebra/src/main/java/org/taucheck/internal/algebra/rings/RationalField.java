package org.taucheck.internal.algebra.rings;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.ZeroDivisor;

/** The field of fractions, optionally with a limit on their size. */
public class RationalField implements CommutativeRing<BigFraction> {
    /** The rationals, as large as Java's integers allow. */
    public static final RationalField FIELD = new RationalField(Integer.MAX_VALUE - 1, Integer.MAX_VALUE - 1);

    private final long maxBits;

    private final long maxDenominatorBits;

    protected RationalField(long maxBits, long maxDenominatorBits) {
        this.maxDenominatorBits = Math.min(maxBits, maxDenominatorBits);
        this.maxBits = maxBits;
    }

    /** Returns rationals that throw {@link Fault} when a numerator or denominator outgrows the limit. */
    public static RationalField limitedTo(int maxBits) {
        return limitedTo(maxBits, maxBits);
    }

    /** As above, with a lower limit on denominators: large ones cost a slow gcd at every step. */
    public static RationalField limitedTo(int maxBits, int maxDenominatorBits) {
        return new RationalField(maxBits, maxDenominatorBits);
    }

    /** Writes a fraction as {@code -30} or {@code 8/3}. */
    public static String format(BigFraction a) {
        return a.getDenominator().equals(BigInteger.ONE)
                ? a.getNumerator().toString()
                : a.getNumerator() + "/" + a.getDenominator();
    }

    /** Returns the most bits that a numerator or a denominator may have. */
    public long maxBits() {
        return maxBits;
    }

    @Override
    public BigFraction of(BigInteger integer) {
        return checked(new BigFraction(integer));
    }

    @Override
    public BigFraction of(BigFraction fraction) {
        return checked(fraction);
    }

    @Override
    public BigFraction add(BigFraction a, BigFraction b) {
        return checked(a.add(b));
    }

    @Override
    public BigFraction negate(BigFraction a) {
        return a.negate();
    }

    @Override
    public BigFraction multiply(BigFraction a, BigFraction b) {
        return checked(a.multiply(b));
    }

    @Override
    public BigFraction inverse(BigFraction a) {
        if (isZero(a)) {
            throw ZeroDivisor.of();
        }
        return a.reciprocal();
    }

    @Override
    public boolean isZero(BigFraction a) {
        return a.getNumerator().signum() == 0;
    }

    private BigFraction checked(BigFraction a) {
        if (a.getNumerator().bitLength() > maxBits || a.getDenominator().bitLength() > maxDenominatorBits) {
            long limit = a.getNumerator().bitLength() > maxBits ? maxBits : maxDenominatorBits;
            throw Fault.limit("an exact number has more than " + limit + " bits");
        }
        return a;
    }

    @Override
    public String toString() {
        return "rationals";
    }
}
