package org.taucheck.analysis.internal.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.taucheck.notation.internal.syntax.Span;
import org.taucheck.notation.internal.syntax.Syntax;

/**
 * A top-level summand, taken apart for editing.
 *
 * @param span the summand, from the + or - before it if there is one
 * @param body the summand without that sign
 * @param first whether it opens its sum
 * @param negative whether its signs come to a minus
 * @param factors what it multiplies and divides, without signs
 */
record Term(Span span, Syntax body, boolean first, boolean negative, List<Factor> factors) {
    record Factor(Syntax syntax, boolean divides) {}

    /** Returns the terms of a sum, leaving out a literal 0. */
    static List<Term> of(Syntax sum) {
        Map<Integer, Span> signs = new HashMap<>();
        for (Syntax rest = sum; isSum(rest); rest = ((Syntax.Binary) rest).left()) {
            signs.put(((Syntax.Binary) rest).right().span().start(), ((Syntax.Binary) rest).sign());
        }
        List<Term> terms = new ArrayList<>();
        for (Syntax.Summand summand : sum.summands()) {
            Syntax body = summand.expression();
            Span sign = signs.get(body.span().start());
            List<Factor> factors = new ArrayList<>();
            boolean negative = split(body, false, factors) != summand.subtracted();
            terms.add(
                    new Term(sign == null ? body.span() : sign.to(body.span()), body, sign == null, negative, factors));
        }
        return terms;
    }

    static boolean isSum(Syntax syntax) {
        return syntax instanceof Syntax.Binary binary
                && (binary.operator() == Syntax.Operator.PLUS || binary.operator() == Syntax.Operator.MINUS);
    }

    /** Collects the factors, and returns whether they carry an odd number of minus signs. */
    private static boolean split(Syntax syntax, boolean divides, List<Factor> factors) {
        if (syntax instanceof Syntax.Negation negation) {
            return !split(negation.operand(), divides, factors);
        } else if (syntax instanceof Syntax.Binary binary
                && (binary.operator() == Syntax.Operator.TIMES || binary.operator() == Syntax.Operator.DIVIDE)) {
            boolean left = split(binary.left(), divides, factors);
            return left != split(binary.right(), divides != (binary.operator() == Syntax.Operator.DIVIDE), factors);
        }
        factors.add(new Factor(syntax, divides));
        return false;
    }

    /** Replaces the term by a product with a sign, keeping the layout between an operator and the term. */
    Edit rewritten(boolean minus, String product) {
        String gap = first
                ? ""
                : span.source().text().substring(span.start() + 1, body.span().start());
        return new Edit(span, (minus ? "-" : first ? "" : "+") + gap + product);
    }

    Edit negated() {
        if (!first) {
            boolean plus = span.text().startsWith("+");
            return new Edit(new Span(span.source(), span.start(), span.start() + 1), plus ? "-" : "+");
        }
        int start = factors.get(0).syntax.span().start();
        return start > span.start()
                        && !span.text().substring(0, start - span.start()).contains("(")
                ? new Edit(new Span(span.source(), span.start(), start), "")
                : Edit.before(span, "-");
    }

    /** Removes the term from a sum. */
    Edit removed(Syntax sum) {
        String text = span.source().text();
        if (!first) {
            int start = span.start();
            while (text.charAt(start - 1) == ' '
                    && !text.substring(span.source().lineStart(start), start).isBlank()) {
                start--;
            }
            return new Edit(new Span(span.source(), start, span.end()), "");
        }
        String rest = text.substring(span.end(), sum.span().end());
        if (!rest.stripLeading().startsWith("+")) {
            return new Edit(span, rest.isEmpty() ? "0" : "");
        }
        int kept = rest.stripLeading().substring(1).stripLeading().length();
        return new Edit(new Span(span.source(), span.start(), sum.span().end() - kept), "");
    }
}
