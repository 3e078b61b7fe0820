package org.taucheck.internal.terms.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;

/**
 * Where a term was written. It is no part of the term's meaning, and equality ignores it.
 *
 * @param span the term itself; null for one that was built in Java or by rewriting
 * @param outer the term with the brackets around it, if it has any
 * @param marks a call's name, or the signs between operands
 * @param alias what messages call it, if it stands in for a parameter of an equation
 */
public record Origin(
        @Nullable Span span,
        @Nullable Span outer,
        List<Span> marks,
        @Nullable String alias) {
    /** For a term that stands in no text. */
    public static final Origin NONE = new Origin(null, null, List.of(), null);

    /** For a term without brackets around it. */
    public static Origin of(Span span, List<Span> marks) {
        return new Origin(span, null, marks, null);
    }

    /** Returns this inside brackets that take up the given stretch. */
    public Origin bracketed(Span brackets) {
        return new Origin(span, brackets, marks, alias);
    }

    /** Returns this under another name. */
    public Origin knownAs(String name) {
        return new Origin(span, outer, marks, name);
    }
}
