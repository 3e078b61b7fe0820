package org.taucheck.lattice;

/** The input cannot be used. The message is complete, and written for the person who supplied the input. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The message names the place and the cause, and says what to do. */
    public InputException(String message) {
        super(message);
    }
}
