package org.taucheck.internal.terms.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;

/**
 * {@code HEAD = BODY if GUARD}. The head's arguments are patterns: integers, labels, and variables. A variable binds
 * where it first stands and compares where it stands again; as a Pfaffian's label it matches integers only, unless it
 * is {@link Binder#BLANK}.
 *
 * @param head the patterns, in a call of the symbol that is defined
 * @param guard a further condition
 * @param body the value
 * @param span where it stands
 */
public record Clause(
        Term.Call head,
        @Nullable Term guard,
        Term body,
        @Nullable Span span) {
    /** Returns the body, and the guard if there is one. */
    public List<Term> terms() {
        return guard == null ? List.of(body) : List.of(body, guard);
    }

    /** Whether the pattern at a position matches integers only. */
    public boolean wantsInteger(int position) {
        Symbol symbol = head.symbol();
        return symbol.kind() == Symbol.Kind.FAMILY
                && position >= symbol.siteLength()
                && head.part(position) instanceof Term.Variable variable
                && !variable.binder().name().equals(Binder.BLANK);
    }
}
