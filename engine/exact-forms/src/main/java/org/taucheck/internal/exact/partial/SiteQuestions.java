package org.taucheck.internal.exact.partial;

import java.util.Map;
import java.util.Optional;
import org.taucheck.internal.algebra.linear.AffineForm;
import org.taucheck.internal.terms.tree.Binder;
import org.taucheck.internal.terms.tree.Term;

/**
 * What guards and ranges ask as well, of someone who knows which sites a symbolic site stands for.
 *
 * @param <V> what a term gives at a symbolic site
 * @param <I> an integer there
 */
public interface SiteQuestions<V, I extends AffineForm<?, I>> extends PatternQuestions<V> {
    /** Returns what a term that is no condition gives. */
    V read(Term term, Map<Binder, V> scope);

    /** Returns the integer that a value is, or throws a {@link Refusal}. */
    I integer(V value);

    /** Whether an integer is 0 or more. */
    boolean isNatural(I integer);

    /** Returns an integer's quotient by a positive number, rounded down. */
    I quotient(I integer, long divisor);

    /** Whether a value is an item of a list. */
    boolean isAmong(V value, Term list, Map<Binder, V> scope);

    /** Returns whether a condition holds, if that is known without taking it apart. */
    default Optional<Boolean> outcome(Term condition, Map<Binder, V> scope) {
        return Optional.empty();
    }
}
