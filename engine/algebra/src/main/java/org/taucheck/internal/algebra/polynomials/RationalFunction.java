package org.taucheck.internal.algebra.polynomials;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/**
 * A rational function, kept as a product so that products cost nothing and sums need no gcd. Equal functions need not
 * be equal records; compare them through {@link RationalFunctions}.
 *
 * @param coefficient zero exactly when the function is
 * @param factors each with its exponent, which is not 0. A factor is a variable, or has no content and a positive first
 *     term.
 */
public record RationalFunction(BigFraction coefficient, Map<Polynomial, Integer> factors) {
    /** Returns a polynomial. */
    public static RationalFunction of(Polynomial polynomial) {
        if (polynomial.isZero()) {
            return new RationalFunction(BigFraction.ZERO, Map.of());
        }
        Polynomial content = polynomial.content();
        Map<Polynomial, Integer> factors = new LinkedHashMap<>();
        for (int variable = 0; variable < content.variableCount(); variable++) {
            if (content.exponent(0, variable) > 0) {
                factors.put(Polynomial.variable(variable), content.exponent(0, variable));
            }
        }
        if (polynomial.size() > 1) {
            factors.put(polynomial.withoutFactor(content), 1);
        }
        return new RationalFunction(new BigFraction(content.coefficient(0)), factors);
    }

    /** Whether no factor divides. */
    public boolean isPolynomial() {
        return factors.values().stream().allMatch(exponent -> exponent > 0);
    }

    /** Whether some sum divides, and not only variables. */
    public boolean dividesBySum() {
        return factors.entrySet().stream()
                .anyMatch(factor -> factor.getValue() < 0 && factor.getKey().size() > 1);
    }

    /** Returns the variables that occur. */
    public BitSet variables() {
        BitSet variables = new BitSet();
        factors.keySet().forEach(factor -> variables.or(factor.variables()));
        return variables;
    }

    /** Returns the terms in its factors that are sums, and at least 1. */
    public int size() {
        return Math.max(
                1,
                factors.keySet().stream()
                        .mapToInt(Polynomial::size)
                        .filter(size -> size > 1)
                        .sum());
    }
}
