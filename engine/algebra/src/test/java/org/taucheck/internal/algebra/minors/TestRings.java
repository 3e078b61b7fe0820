package org.taucheck.internal.algebra.minors;

import java.math.BigInteger;
import java.util.List;
import org.taucheck.internal.algebra.rings.Capabilities;
import org.taucheck.internal.algebra.rings.CommutativeRing;
import org.taucheck.internal.algebra.rings.Envelope;
import org.taucheck.internal.algebra.rings.IntegerRing;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.algebra.rings.SmallPrimeField;

/** Rings of the kinds that the kernels must tell apart. */
final class TestRings {
    private TestRings() {}

    /** The integers modulo any number: a ring with zero divisors, and nilpotents like those of jets. */
    static class Residues implements CommutativeRing<BigInteger> {
        private final BigInteger modulus;

        Residues(long modulus) {
            this.modulus = BigInteger.valueOf(modulus);
        }

        @Override
        public BigInteger of(BigInteger integer) {
            return integer.mod(modulus);
        }

        @Override
        public BigInteger add(BigInteger a, BigInteger b) {
            return of(a.add(b));
        }

        @Override
        public BigInteger negate(BigInteger a) {
            return of(a.negate());
        }

        @Override
        public BigInteger multiply(BigInteger a, BigInteger b) {
            return of(a.multiply(b));
        }

        @Override
        public BigInteger inverse(BigInteger a) {
            return a.modInverse(modulus);
        }

        @Override
        public boolean isZero(BigInteger a) {
            return a.signum() == 0;
        }

        @Override
        public boolean isUnit(BigInteger a) {
            return a.gcd(modulus).equals(BigInteger.ONE);
        }
    }

    /** A field that must not be divided in. */
    static final class Undivided extends Residues implements Capabilities<Long> {
        @Override
        public MinorMethod minorMethod() {
            return MinorMethod.EXPANSION;
        }

        Undivided() {
            super(101);
        }

        @Override
        public BigInteger inverse(BigInteger a) {
            throw new AssertionError("divided");
        }
    }

    /** Bounds on the size of an integer. */
    static final class Sizes implements Envelope<Double> {
        double entries;

        @Override
        public Double of(BigInteger integer) {
            return integer.abs().doubleValue();
        }

        @Override
        public Double add(Double a, Double b) {
            return a + b;
        }

        @Override
        public Double negate(Double a) {
            return a;
        }

        @Override
        public Double multiply(Double a, Double b) {
            return a * b;
        }

        @Override
        public Double inverse(Double a) {
            throw new AssertionError("divided");
        }

        @Override
        public boolean isZero(Double a) {
            return false;
        }

        @Override
        public Double join(Double a, Double b) {
            return Math.max(a, b);
        }

        @Override
        public Double sumOfProducts(Double entry, int factors, double log2Terms, double entries) {
            this.entries = entries;
            return Math.pow(entry, factors) * Math.pow(2, log2Terms);
        }
    }

    static List<CommutativeRing<?>> exact() {
        return List.of(
                SmallPrimeField.modulo(2),
                SmallPrimeField.modulo(5),
                SmallPrimeField.modulo((1L << 50) - 27),
                new Residues(1 << 20),
                new Residues(6L * 6 * 6 * 6 * 6 * 6 * 6),
                new Undivided(),
                IntegerRing.RING,
                RationalField.FIELD);
    }
}
