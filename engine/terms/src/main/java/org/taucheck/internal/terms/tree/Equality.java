package org.taucheck.internal.terms.tree;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;

/**
 * {@code LEFT = RIGHT}, as a claim or a line of an equation states it.
 *
 * @param fields the parameters that it uses, if it is a line of an equation
 * @param axes the variables that name the site, if it is a line of an equation
 * @param left the left side
 * @param right the right side
 * @param span the whole statement
 */
public record Equality(
        List<Symbol> fields,
        List<Binder> axes,
        Term left,
        Term right,
        @Nullable Span span) {
    /** Returns the two sides. */
    public List<Term> sides() {
        return List.of(left, right);
    }

    /** Returns a term of this line with functions for its fields, at a site. */
    public Term instantiate(Term term, List<? extends SiteFunction> arguments, List<Term> site) {
        Term moved = Terms.rewritten(term, part -> {
            int index = part instanceof Term.Call call ? fields.indexOf(call.symbol()) : -1;
            if (index < 0) {
                return part;
            }
            Term value = arguments.get(index).at(part.parts().isEmpty() ? Terms.uses(axes) : part.parts());
            String alias =
                    part.origin().span() == null ? part.toString() : part.span().oneLine();
            return value.withOrigin(
                    (value.origin().span() == null ? part : value).origin().knownAs(alias));
        });
        return Substitution.of(axes, site).in(moved);
    }

    /** Whether some lines are the links of {@code A = B = C}. */
    public static boolean isChain(List<Equality> lines) {
        return lines.size() > 1
                && IntStream.range(1, lines.size()).allMatch(i -> lines.get(i).continues(lines.get(i - 1)));
    }

    /** Whether it starts from the very side on which another ends. */
    public boolean continues(Equality previous) {
        return left.equals(previous.right) && left.origin().equals(previous.right.origin());
    }
}
