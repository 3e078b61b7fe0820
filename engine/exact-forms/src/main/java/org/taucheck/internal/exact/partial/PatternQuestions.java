package org.taucheck.internal.exact.partial;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Term;

/**
 * What the head of a clause asks about symbolic arguments. Where there is no one answer, a method throws {@link
 * OpenQuestion}.
 *
 * @param <V> what a term gives at a symbolic site
 */
public interface PatternQuestions<V> {
    /** A declared label, taken apart. */
    record LabelParts<V>(Symbol symbol, List<V> indices) {}

    /** Returns the declared label that a value is, or null if it is none. */
    @Nullable
    LabelParts<V> label(V value);

    /** Whether a value is the number that a pattern spells. */
    boolean isNumber(V value, Term number);

    /** Whether two integers or labels are equal. */
    boolean areEqual(V a, V b);
}
