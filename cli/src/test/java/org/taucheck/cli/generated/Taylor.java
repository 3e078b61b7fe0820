package org.taucheck.cli.generated;

import java.math.BigInteger;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The first Taylor coefficients of a function of the time, modulo a prime. */
final class Taylor {
    static final long PRIME = Integer.MAX_VALUE;

    private final long[] coefficients;

    private Taylor(int length, IntToLongFunction coefficient) {
        coefficients = IntStream.range(0, length)
                .mapToLong(i -> Math.floorMod(coefficient.applyAsLong(i), PRIME))
                .toArray();
    }

    static Taylor constant(long value, int length) {
        return new Taylor(length, i -> i == 0 ? value : 0);
    }

    static long reciprocal(long value) {
        return BigInteger.valueOf(value).modInverse(BigInteger.valueOf(PRIME)).longValue();
    }

    long value() {
        return coefficients[0];
    }

    Taylor plus(Taylor other) {
        return new Taylor(coefficients.length, i -> coefficients[i] + other.coefficients[i]);
    }

    Taylor negated() {
        return new Taylor(coefficients.length, i -> -coefficients[i]);
    }

    /** The product is as long as this factor, which must be the shorter. */
    Taylor times(Taylor other) {
        return new Taylor(
                coefficients.length,
                i -> IntStream.rangeClosed(0, i)
                        .mapToLong(j -> coefficients[j] * other.coefficients[i - j] % PRIME)
                        .sum());
    }

    /** Each step of Newton's method gains at least one coefficient. */
    Taylor inverse() {
        Taylor inverse = constant(reciprocal(value()), coefficients.length);
        for (int step = 1; step < coefficients.length; step++) {
            inverse = inverse.times(
                    constant(2, coefficients.length).plus(times(inverse).negated()));
        }
        return inverse;
    }

    Taylor pow(long exponent) {
        if (exponent == 0) {
            return constant(1, coefficients.length);
        }
        return exponent < 0 ? inverse().pow(-exponent) : times(pow(exponent - 1));
    }

    Taylor derivative() {
        return new Taylor(coefficients.length - 1, i -> (i + 1) * coefficients[i + 1]);
    }

    Taylor integralFrom(long start) {
        return new Taylor(coefficients.length + 1, i -> i == 0 ? start : coefficients[i - 1] * reciprocal(i));
    }
}
