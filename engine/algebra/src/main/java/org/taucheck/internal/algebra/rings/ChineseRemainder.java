package org.taucheck.internal.algebra.rings;

import java.math.BigInteger;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;

/** A number that is known modulo more and more primes (Garner's algorithm). Immutable. */
public final class ChineseRemainder {
    /** The number that is known modulo no prime yet. */
    public static final ChineseRemainder UNKNOWN = new ChineseRemainder(BigInteger.ZERO, BigInteger.ONE);

    /** A fraction is believed only if it is this many bits smaller than chance would make it. */
    private static final int MARGIN_BITS = 20;

    private final BigInteger residue;
    private final BigInteger modulus;

    private ChineseRemainder(BigInteger residue, BigInteger modulus) {
        this.residue = residue;
        this.modulus = modulus;
    }

    /** Returns the number with a residue modulo one large prime. */
    public static ChineseRemainder of(BigInteger residue, BigInteger prime) {
        return new ChineseRemainder(residue, prime);
    }

    /** Returns this with its residue modulo one more prime, which must be a new one. */
    public ChineseRemainder and(SmallPrimeField field, long next) {
        long digit = field.divide(field.subtract(next, field.of(residue)), field.of(modulus));
        return new ChineseRemainder(
                residue.add(modulus.multiply(BigInteger.valueOf(digit))),
                modulus.multiply(BigInteger.valueOf(field.modulus())));
    }

    /** Returns the integer of least size that has these residues. */
    public BigInteger leastInteger() {
        return residue.shiftLeft(1).compareTo(modulus) > 0 ? residue.subtract(modulus) : residue;
    }

    /** Returns a fraction with these residues that is too small to be chance. Euclid's algorithm meets every one. */
    public Optional<BigFraction> smallFraction() {
        BigInteger[] previous = {modulus, BigInteger.ZERO};
        BigInteger[] current = {residue, BigInteger.ONE};
        do {
            if (current[0].bitLength() + current[1].bitLength() + MARGIN_BITS <= modulus.bitLength()) {
                return Optional.of(new BigFraction(current[0], current[1]));
            } else if (current[0].signum() == 0) {
                break;
            }
            BigInteger[] step = previous[0].divideAndRemainder(current[0]);
            BigInteger[] next = {step[1], previous[1].subtract(step[0].multiply(current[1]))};
            previous = current;
            current = next;
        } while (current[0].signum() != 0);
        return Optional.empty();
    }
}
