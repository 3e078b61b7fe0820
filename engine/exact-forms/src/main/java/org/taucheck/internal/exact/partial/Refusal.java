package org.taucheck.internal.exact.partial;

import java.util.Optional;
import java.util.function.Supplier;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Term;

/** What cannot be told at a symbolic site, or a step of a proof that does not check. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private String place = "";

    public Refusal(String cause) {
        super(cause, null, false, false);
    }

    /** Refuses unless a condition holds. */
    public static void unless(boolean condition, String cause) {
        if (!condition) {
            throw new Refusal(cause);
        }
    }

    /** Returns what a guess gives, or nothing if it is refused. */
    public static <T> Optional<T> orNothing(Supplier<T> guess) {
        try {
            return Optional.of(guess.get());
        } catch (Refusal refused) {
            return Optional.empty();
        }
    }

    /** Names the formula at fault, unless one inside it has been named. */
    public Refusal in(Term term) {
        Span span = term.origin().span();
        if (place.isEmpty() && (span != null || term instanceof Term.Call)) {
            place = ", in " + (span == null ? term : span.oneLine() + " (" + span.position() + ")");
        }
        return this;
    }

    /** Returns the cause and the place. */
    public String explanation() {
        return getMessage() + place;
    }
}
