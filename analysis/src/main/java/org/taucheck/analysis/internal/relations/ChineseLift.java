package org.taucheck.analysis.internal.relations;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.PrimeField;

/** Recovers a vector of fractions from its residues modulo more and more primes. */
final class ChineseLift {
    /** A fraction is believed only if it is this many bits smaller than chance would make it. */
    private static final int MARGIN_BITS = 20;

    private final BigInteger[] residues;
    private BigInteger modulus = BigInteger.ONE;

    ChineseLift(int length) {
        residues = new BigInteger[length];
        Arrays.fill(residues, BigInteger.ZERO);
    }

    /** Takes one more prime. Returns the vector scaled to integers, or an empty list if more primes are needed. */
    List<BigInteger> add(PrimeField field, long[] vector) {
        long inverse = field.inverse(field.of(modulus));
        for (int i = 0; i < residues.length; i++) {
            long digit = field.multiply(field.subtract(vector[i], field.of(residues[i])), inverse);
            residues[i] = residues[i].add(modulus.multiply(BigInteger.valueOf(digit)));
        }
        modulus = modulus.multiply(BigInteger.valueOf(field.modulus()));
        List<BigFraction> fractions = new ArrayList<>();
        BigInteger scale = BigInteger.ONE;
        for (BigInteger residue : residues) {
            BigFraction fraction = smallFraction(residue);
            if (fraction == null) {
                return List.of();
            }
            fractions.add(fraction);
            scale = scale.multiply(fraction.getDenominator().divide(scale.gcd(fraction.getDenominator())));
        }
        BigInteger common = scale;
        return fractions.stream()
                .map(fraction -> fraction.multiply(common).getNumerator())
                .toList();
    }

    /** Euclid's algorithm passes through every small fraction with a given residue. */
    private @Nullable BigFraction smallFraction(BigInteger residue) {
        BigInteger[] previous = {modulus, BigInteger.ZERO};
        BigInteger[] current = {residue, BigInteger.ONE};
        do {
            if (current[0].bitLength() + current[1].bitLength() + MARGIN_BITS <= modulus.bitLength()) {
                return new BigFraction(current[0], current[1]);
            }
            BigInteger[] step = previous[0].divideAndRemainder(current[0]);
            BigInteger[] next = {step[1], previous[1].subtract(step[0].multiply(current[1]))};
            previous = current;
            current = next;
        } while (current[0].signum() != 0);
        return null;
    }
}
