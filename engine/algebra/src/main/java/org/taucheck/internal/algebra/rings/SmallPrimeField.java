package org.taucheck.internal.algebra.rings;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import org.taucheck.internal.algebra.faults.ZeroDivisor;

/** The integers modulo a prime below 2^50. Elements are the residues from 0 to p - 1. */
public class SmallPrimeField implements CommutativeRing<Long> {
    /** The most bits that the prime may have. For larger ones there is {@link LargePrimeField}. */
    public static final int MAX_BITS = 50;

    private static final long MODULUS_LIMIT = 1L << MAX_BITS;

    private final long p;
    private final double reciprocal;

    protected SmallPrimeField(long prime) {
        if (prime < 2 || prime >= MODULUS_LIMIT || !LongMath.isPrime(prime)) {
            throw new IllegalArgumentException(prime + " is not a prime below 2^50");
        }
        this.p = prime;
        this.reciprocal = 1.0 / (double) prime;
    }

    /**
     * Returns the field with {@code prime} elements.
     *
     * @throws IllegalArgumentException unless {@code prime} is a prime below 2^50
     */
    public static SmallPrimeField modulo(long prime) {
        return new SmallPrimeField(prime);
    }

    /** Returns the prime. */
    public long modulus() {
        return p;
    }

    @Override
    public Long of(BigInteger integer) {
        return integer.bitLength() < Long.SIZE
                ? of(integer.longValue())
                : integer.mod(BigInteger.valueOf(p)).longValue();
    }

    @Override
    public Long of(long integer) {
        return integer > -p && integer < p ? lift(integer) : Math.floorMod(integer, p);
    }

    @Override
    public Long add(Long a, Long b) {
        return lift(a + b - p);
    }

    @Override
    public Long subtract(Long a, Long b) {
        return lift(a - b);
    }

    @Override
    public Long negate(Long a) {
        return lift(-a);
    }

    @Override
    public Long multiply(Long a, Long b) {
        return product(a, b);
    }

    private long product(long x, long y) {
        // The true quotient is below 2^50 and three roundings move it by less than 1/2, so the estimate is within 1
        // of its floor. The remainder then lies in [-p, 2p), which wrapping arithmetic gives exactly.
        long quotient = (long) ((double) x * (double) y * reciprocal);
        return lift(lift(x * y - quotient * p) - p);
    }

    @Override
    public Long inverse(Long a) {
        if (a == 0) {
            throw ZeroDivisor.of();
        }
        long remainder = p;
        long nextRemainder = a;
        long factor = 0;
        long nextFactor = 1;
        while (nextRemainder != 0) {
            long quotient = remainder / nextRemainder;
            long r = remainder - quotient * nextRemainder;
            long f = factor - quotient * nextFactor;
            remainder = nextRemainder;
            factor = nextFactor;
            nextRemainder = r;
            nextFactor = f;
        }
        return lift(factor);
    }

    @Override
    public boolean isZero(Long a) {
        return a == 0;
    }

    /** Adds p to a negative number, without a branch. */
    private long lift(long x) {
        return x + ((x >> 63) & p);
    }

    @Override
    public String toString() {
        return "integers modulo " + p;
    }

    @Override
    public Long pow(Long base, BigInteger exponent) {
        return exponent.bitLength() < Long.SIZE - 1
                ? pow(base, exponent.longValue())
                : CommutativeRing.super.pow(base, exponent);
    }

    @Override
    public Long pow(Long base, long exponent) {
        if (exponent == Long.MIN_VALUE) {
            return CommutativeRing.super.pow(base, BigInteger.valueOf(exponent));
        }
        long square = exponent < 0 ? inverse(base) : base;
        long power = 1;
        for (long bits = Math.abs(exponent); bits > 0; bits >>= 1) {
            power = (bits & 1) == 0 ? power : product(power, square);
            square = product(square, square);
        }
        return power;
    }
}
