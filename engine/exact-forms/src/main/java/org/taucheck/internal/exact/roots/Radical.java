package org.taucheck.internal.exact.roots;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/**
 * A product of roots. These are a basis of the values over the rational functions of the data.
 *
 * @param turn a root of unity, as its share of a full turn; one of {@link Cyclotomy}'s basis
 * @param number the positive root of this number, a product of different members of a {@link CoprimeBase}
 * @param roots a bit for each adjoined root that is a factor
 */
public record Radical(BigFraction turn, BigInteger number, BigInteger roots) {
    /** The empty product. */
    public static final Radical ONE = new Radical(BigFraction.ZERO, BigInteger.ONE, BigInteger.ZERO);

    static Radical ofRoots(BigInteger roots) {
        return new Radical(BigFraction.ZERO, BigInteger.ONE, roots);
    }

    Radical turnedTo(BigFraction other) {
        return new Radical(other, number, roots);
    }
}
