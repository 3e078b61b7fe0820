package org.taucheck.lattice;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The input cannot be used. The message is complete, and written for the person who supplied the input. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Diagnostic diagnostic;

    /** The message names the place and the cause, and says what to do. */
    public InputException(String message) {
        super(message);
        this.diagnostic = null;
    }

    /** For a fault at a place in a text. */
    public InputException(Diagnostic diagnostic) {
        super(diagnostic.toString());
        this.diagnostic = diagnostic;
    }

    /** Returns the place, the cause and the hint, if the fault lies at a place in a formula's text. */
    public Optional<Diagnostic> diagnostic() {
        return Optional.ofNullable(diagnostic);
    }
}
