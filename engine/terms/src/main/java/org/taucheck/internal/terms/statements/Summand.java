package org.taucheck.internal.terms.statements;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Term;

/**
 * A top-level summand of a side. Brackets make one summand of what they hold.
 *
 * @param body the summand without the sign that joins it to those before
 * @param subtracted whether that sign is a minus
 * @param sign where the sign stands, if there is one and it stands in a text
 */
public record Summand(
        Term body, boolean subtracted, @Nullable Span sign) {
    /** Returns the summands of a side, leaving out a literal 0. */
    public static List<Summand> of(Term side) {
        return side.isBracketed() ? List.of(new Summand(side, false, null)) : inside(side);
    }

    /** As {@link #of}, looking through any brackets around the whole. */
    public static List<Summand> inside(Term term) {
        if (!(term instanceof Term.Sum sum)) {
            return isZero(term) ? List.of() : List.of(new Summand(term, false, null));
        }
        List<Summand> summands = new ArrayList<>();
        List<Span> signs = sum.origin().marks();
        for (int i = 0; i < sum.parts().size(); i++) {
            if (sum.part(i).isBracketed() || !isZero(sum.part(i))) {
                summands.add(new Summand(
                        sum.part(i), sum.isInverted(i), i == 0 || signs.isEmpty() ? null : signs.get(i - 1)));
            }
        }
        return summands;
    }

    private static boolean isZero(Term term) {
        if (term.is(Operator.NEGATE)) {
            return !term.part(0).isBracketed() && isZero(term.part(0));
        }
        return term instanceof Term.Literal literal && literal.value().signum() == 0;
    }

    /** Returns it with its sign. */
    public Term signed() {
        return subtracted ? Operator.NEGATE.of(body) : body;
    }

    /** Returns it with its sign, as it is written if it stands in a text. */
    public String text() {
        return body.origin().span() == null
                ? signed().toString()
                : (subtracted ? "-" : "") + body.outerSpan().oneLine();
    }
}
