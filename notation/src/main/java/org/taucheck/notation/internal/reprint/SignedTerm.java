package org.taucheck.notation.internal.reprint;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Origin;
import org.taucheck.internal.terms.tree.Term;

/**
 * A summand, with its minus taken out of its first factor.
 *
 * @param negative whether it is subtracted
 * @param size the rest
 * @param sign where its sign is printed; an empty stretch if it is not
 */
record SignedTerm(boolean negative, Term size, Span sign) {
    /** Splits a term that stands in a text, looking through any brackets around the whole. */
    static List<SignedTerm> of(Term term) {
        if (!(term instanceof Term.Sum sum)) {
            return List.of(
                    first(term.withOrigin(Origin.of(term.span(), term.origin().marks()))));
        }
        List<SignedTerm> terms = new ArrayList<>(List.of(first(sum.part(0))));
        for (int i = 1; i < sum.parts().size(); i++) {
            terms.add(new SignedTerm(
                    sum.isInverted(i), sum.part(i), sum.origin().marks().get(i - 1)));
        }
        return terms;
    }

    private static SignedTerm first(Term term) {
        Span whole = term.outerSpan();
        Term size = withoutMinus(term);
        boolean negative = !size.equals(term);
        return new SignedTerm(
                negative,
                size,
                new Span(
                        whole.source(),
                        whole.start(),
                        negative ? Math.max(whole.start(), size.outerSpan().start()) : whole.start()));
    }

    private static Term withoutMinus(Term term) {
        if (term.isBracketed()) {
            return term;
        } else if (term.is(Operator.NEGATE)) {
            return term.part(0);
        } else if (!(term instanceof Term.Product)
                || !term.part(0).is(Operator.NEGATE)
                || term.part(0).isBracketed()) {
            return term;
        }
        List<Term> factors = new ArrayList<>(term.parts());
        factors.set(0, term.part(0).part(0));
        return term.withParts(factors)
                .withOrigin(Origin.of(
                        factors.get(0).outerSpan().to(term.span()),
                        term.origin().marks()));
    }

    /** Returns its text, which terms of different files share if they say the same. */
    String key() {
        return size.toString();
    }
}
