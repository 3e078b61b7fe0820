package org.taucheck.lattice;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.lattice.internal.bridge.PublicFaults;

/** The input cannot be used. The message is complete, and written for the person who supplied the input. */
public class InputException extends Fault {
    private static final long serialVersionUID = 1;

    /** The message names the place and the cause, and says what to do. */
    public InputException(String message) {
        this(message, null, null);
    }

    /** For a fault at a place in a text. */
    public InputException(Diagnostic diagnostic) {
        this(diagnostic.toString(), diagnostic, null);
    }

    InputException(String message, @Nullable Diagnostic diagnostic, @Nullable Limit limit) {
        super(message, diagnostic == null ? null : diagnostic.notice, limit);
    }

    /** Returns the place, the cause and the hint, if the fault lies at a place in a formula's text. */
    public Optional<Diagnostic> diagnostic() {
        return notice().map(PublicFaults::diagnostic);
    }
}
