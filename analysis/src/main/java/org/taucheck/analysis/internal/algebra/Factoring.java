package org.taucheck.analysis.internal.algebra;

import org.taucheck.internal.algebra.polynomials.Factoriser;

/** The factoring of polynomials, for the modules that build on this one. */
public final class Factoring {
    private Factoring() {}

    /** Returns a factoriser whose every result has been multiplied back. */
    public static Factoriser factoriser() {
        return new Algebra();
    }
}
