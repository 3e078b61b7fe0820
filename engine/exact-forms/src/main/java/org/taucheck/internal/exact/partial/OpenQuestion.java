package org.taucheck.internal.exact.partial;

/** A question that may have different answers at the sites that a symbolic site stands for. */
public class OpenQuestion extends Refusal {
    private static final long serialVersionUID = 1L;

    public OpenQuestion(String cause) {
        super(cause);
    }
}
