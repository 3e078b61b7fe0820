package org.taucheck.internal.algebra.polynomials;

import java.util.Map;

/** Splits polynomials that have no content and a positive first term into factors of the same kind. */
public interface Factoriser {
    /** Leaves every polynomial whole. Arithmetic stays exact; less cancels. */
    Factoriser NONE = new Factoriser() {};

    /** Returns factors whose product is the polynomial, each with its exponent. They need not be irreducible. */
    default Map<Polynomial, Integer> factors(Polynomial polynomial) {
        return Map.of(polynomial, 1);
    }

    /** Returns a common divisor, the greatest if it can. */
    default Polynomial commonDivisor(Polynomial a, Polynomial b) {
        return Polynomial.ONE;
    }
}
