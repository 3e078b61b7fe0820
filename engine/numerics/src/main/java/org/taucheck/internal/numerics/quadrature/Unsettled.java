package org.taucheck.internal.numerics.quadrature;

/** An integral, a sum or a product did not settle: it diverges, or converges too slowly or irregularly. */
public final class Unsettled extends ArithmeticException {
    private static final long serialVersionUID = 1;

    Unsettled(String cause) {
        super(cause);
    }
}
