package org.taucheck.internal.evaluator.circuit;

/** Something else than a variable changes with it, in a way that the circuit does not know. */
public final class HiddenDependence extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What a user can do about it. */
    public static final String ADVICE =
            "Write the function out, with exp for a flow, or give a second solution the other value. For a shifted argument"
                    + " use the Taylor sum, sum(diff(f, x^k)*h^k/factorial(k) for k in 0..n).";

    public HiddenDependence(String cause) {
        super(cause, null, false, false);
    }
}
