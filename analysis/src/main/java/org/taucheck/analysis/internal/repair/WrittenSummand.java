package org.taucheck.analysis.internal.repair;

import java.util.ArrayList;
import java.util.List;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.statements.Summand;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Term;

/**
 * A top-level summand, taken apart for editing.
 *
 * @param sum the whole sum that it stands in
 * @param span the summand, from the + or - before it if there is one
 * @param body the summand without that sign
 * @param first whether it opens its sum
 * @param negative whether its signs come to a minus
 * @param factors what it multiplies and divides, without signs
 */
record WrittenSummand(Span sum, Span span, Term body, boolean first, boolean negative, List<Factor> factors) {
    record Factor(Term term, boolean divides) {}

    /** Returns the summands of a sum, leaving out a literal 0. */
    static List<WrittenSummand> of(Term sum) {
        List<WrittenSummand> summands = new ArrayList<>();
        for (Summand summand : Summand.of(sum)) {
            Term body = summand.body();
            Span sign = summand.sign();
            List<Factor> factors = new ArrayList<>();
            boolean negative = split(body, false, factors) != summand.subtracted();
            summands.add(new WrittenSummand(
                    sum.outerSpan(),
                    sign == null ? body.outerSpan() : sign.to(body.outerSpan()),
                    body,
                    sign == null,
                    negative,
                    factors));
        }
        return summands;
    }

    /** Collects the factors, and returns whether they carry an odd number of minus signs. */
    private static boolean split(Term term, boolean divides, List<Factor> factors) {
        if (term.is(Operator.NEGATE) && !term.isBracketed()) {
            return !split(term.part(0), divides, factors);
        } else if (term instanceof Term.Product product && !term.isBracketed()) {
            boolean negative = false;
            for (int i = 0; i < product.parts().size(); i++) {
                negative ^= split(product.part(i), divides != product.isInverted(i), factors);
            }
            return negative;
        }
        factors.add(new Factor(term, divides));
        return false;
    }

    /** Replaces the summand by a product with a sign, keeping the layout between an operator and the summand. */
    Edit rewritten(boolean minus, String product) {
        String gap = first
                ? ""
                : span.source()
                        .text()
                        .substring(span.start() + 1, body.outerSpan().start());
        return new Edit(span, (minus ? "-" : first ? "" : "+") + gap + product);
    }

    Edit negated() {
        if (!first) {
            return new Edit(
                    new Span(span.source(), span.start(), span.start() + 1),
                    span.text().startsWith("+") ? "-" : "+");
        }
        int start = factors.get(0).term.outerSpan().start();
        return start > span.start()
                ? new Edit(new Span(span.source(), span.start(), start), "")
                : Edit.before(span, "-");
    }

    /** Removes the summand from its sum. */
    Edit removed() {
        String text = span.source().text();
        if (!first) {
            int start = span.start();
            while (text.charAt(start - 1) == ' '
                    && !text.substring(span.source().lineStart(start), start).isBlank()) {
                start--;
            }
            return new Edit(new Span(span.source(), start, span.end()), "");
        }
        String rest = text.substring(span.end(), sum.end());
        if (!rest.stripLeading().startsWith("+")) {
            return new Edit(span, rest.isEmpty() ? "0" : "");
        }
        int kept = rest.stripLeading().substring(1).stripLeading().length();
        return new Edit(new Span(span.source(), span.start(), sum.end() - kept), "");
    }
}
