package org.taucheck.proofs.internal.search;

import java.util.Optional;
import java.util.function.Supplier;
import org.taucheck.proofs.internal.forms.Refusal;

/** Tries a guess that the normal forms may refuse. */
final class Attempts {
    private Attempts() {}

    /** Returns the result, or nothing if it is refused. */
    static <T> Optional<T> of(Supplier<T> guess) {
        try {
            return Optional.of(guess.get());
        } catch (Refusal refused) {
            return Optional.empty();
        }
    }
}
