package org.taucheck.lattice;

import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.rings.RationalField;

/** The field of fractions, optionally with a limit on their size. */
public final class Rationals extends RationalField implements Ring<BigFraction> {
    /** The rationals, as large as Java's integers allow. */
    public static final Rationals FIELD = limitedTo(Integer.MAX_VALUE - 1);

    private Rationals(int maxBits, int maxDenominatorBits) {
        super(maxBits, maxDenominatorBits);
    }

    /** Returns rationals that throw {@link LimitException} when a numerator or denominator outgrows the limit. */
    public static Rationals limitedTo(int maxBits) {
        return limitedTo(maxBits, maxBits);
    }

    /** As above, with a lower limit on denominators: large ones cost a slow gcd at every step. */
    public static Rationals limitedTo(int maxBits, int maxDenominatorBits) {
        return new Rationals(maxBits, maxDenominatorBits);
    }

    /** Writes a fraction as {@code -30} or {@code 8/3}. */
    public static String format(BigFraction a) {
        return RationalField.format(a);
    }

    /** Returns the most bits that a numerator or a denominator may have. */
    @Override
    public long maxBits() {
        return super.maxBits();
    }
}
