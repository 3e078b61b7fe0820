package org.taucheck.internal.terms.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;

/**
 * Nested loops, the first changing slowest. A list may use the variables before it.
 *
 * @param variables one for each loop
 * @param lists what each runs over
 * @param guard the condition that filters the choices
 */
public record Loops(
        List<Binder> variables, List<Term> lists, @Nullable Term guard) {
    /** No loops, and so one choice. */
    public static final Loops NONE = new Loops(List.of(), List.of(), null);

    /** Returns the lists, and then the guard if there is one. */
    public List<Term> terms() {
        List<Term> terms = new ArrayList<>(lists);
        if (guard != null) {
            terms.add(guard);
        }
        return terms;
    }

    /** Returns these loops with other {@link #terms}. */
    public Loops withTerms(List<Term> terms) {
        return new Loops(variables, terms.subList(0, lists.size()), guard == null ? null : terms.get(lists.size()));
    }

    /** Returns these loops with another list for one variable. */
    public Loops withList(int loop, Term list) {
        List<Term> terms = terms();
        terms.set(loop, list);
        return withTerms(terms);
    }

    /** Returns the names of the variables. */
    public List<String> names() {
        return variables.stream().map(Binder::name).toList();
    }

    /** Returns where the loops stand, or null if there are none or they stand in no text. */
    public @Nullable Span span() {
        Span whole = null;
        List<@Nullable Span> parts = new ArrayList<>();
        variables.forEach(variable -> parts.add(variable.span()));
        Terms.within(terms())
                .forEach(term -> parts.add(
                        term.isBracketed() ? term.outerSpan() : term.origin().span()));
        for (Span part : parts) {
            if (part != null) {
                whole = whole == null
                        ? part
                        : new Span(
                                part.source(),
                                Math.min(whole.start(), part.start()),
                                Math.max(whole.end(), part.end()));
            }
        }
        return variables.isEmpty() ? null : whole;
    }
}
