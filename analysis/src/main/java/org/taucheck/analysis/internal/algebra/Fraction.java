package org.taucheck.analysis.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A rational function. Its denominator stays a product, so that sums need no gcd.
 *
 * @param numerator zero exactly when the function is
 * @param divisors the factors of the denominator, each with a positive first term, and their exponents
 */
public record Fraction(Poly numerator, Map<Poly, Integer> divisors) {
    /** Returns a polynomial. */
    public static Fraction of(Poly polynomial) {
        return new Fraction(polynomial, Map.of());
    }

    /** Whether it has no denominator. */
    public boolean isPolynomial() {
        return divisors.isEmpty();
    }

    /** Returns the terms in the numerator and in the factors of the denominator. */
    public int size() {
        return numerator.size()
                + divisors.keySet().stream().mapToInt(Poly::size).sum();
    }

    /** Returns the numerator, and then the factors of the denominator. */
    public List<Poly> parts() {
        List<Poly> parts = new ArrayList<>(List.of(numerator));
        parts.addAll(divisors.keySet());
        return parts;
    }
}
