package org.taucheck.analysis.internal.repair;

import static org.taucheck.analysis.internal.repair.Slips.EXCHANGED;
import static org.taucheck.analysis.internal.repair.Slips.INSERTED;
import static org.taucheck.analysis.internal.repair.Slips.INVERTED;
import static org.taucheck.analysis.internal.repair.Slips.TERM;

import java.util.List;
import java.util.stream.IntStream;
import org.taucheck.internal.terms.source.Source;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Term;

/** The slips in products: a factor that is on the wrong side of the bar, or should not be there. */
final class FactorSlips {
    private final List<Change> changes;

    /** It adds what it finds to a list. */
    FactorSlips(List<Change> changes) {
        this.changes = changes;
    }

    private void add(String description, double cost, Edit... edits) {
        changes.add(Change.of(description, cost, edits));
    }

    /** Writes 1/lam in the way that suits what stands around lam. */
    void invert(Span name) {
        Source source = name.source();
        String before = source.text().substring(0, name.start());
        String description = "invert " + name.text();
        if (source.text().startsWith("^", name.end())
                || source.text().startsWith("**", name.end())
                || before.endsWith("^")
                || before.endsWith("**")) {
            add(description, INVERTED + INSERTED, new Edit(name, "(1/" + name.text() + ")"));
        } else if (before.matches("(?s).*[^\\w.^/]1/")) {
            add(description, INVERTED, new Edit(new Span(source, before.length() - 2, before.length()), ""));
        } else if (before.stripTrailing().endsWith("*")
                || before.stripTrailing().endsWith("/")) {
            int at = before.stripTrailing().length() - 1;
            add(description, INVERTED, new Edit(new Span(source, at, at + 1), before.charAt(at) == '*' ? "/" : "*"));
        } else {
            add(description, INVERTED, Edit.before(name, "1/"));
        }
    }

    void in(Term.Product product) {
        Source source = product.span().source();
        turnOver(product);
        for (int i = product.parts().size() - 1; i >= 0; i--) {
            Span factor = product.part(i).outerSpan();
            if (i > 0) {
                boolean divides = product.isInverted(i);
                add(
                        (divides ? "multiply by " : "divide by ") + factor.oneLine(),
                        INVERTED + INSERTED,
                        new Edit(product.origin().marks().get(i - 1), divides ? "*" : "/"));
            }
            boolean simple = product.part(i).parts().isEmpty()
                    || (i == 1
                            && product.isInverted(1)
                            && product.part(0).parts().isEmpty());
            if (simple && (i > 0 || !product.isInverted(1))) {
                Span removed = i > 0
                        ? new Span(source, product.part(i - 1).outerSpan().end(), factor.end())
                        : new Span(
                                source,
                                factor.start(),
                                product.part(1).outerSpan().start());
                add(
                        "remove the " + (product.isInverted(i) ? "divisor " : "factor ") + factor.oneLine(),
                        TERM,
                        new Edit(removed, ""));
            }
        }
    }

    private void turnOver(Term.Product product) {
        int last = product.parts().size() - 1;
        if (IntStream.rangeClosed(1, last).allMatch(i -> product.isInverted(i) == (i == last))) {
            Term first = product.part(0);
            Span above = (first.is(Operator.NEGATE) && !first.isBracketed() ? first.part(0) : first)
                    .outerSpan()
                    .to(product.part(last - 1).outerSpan());
            Term divisor = product.part(last);
            Span below = divisor.outerSpan();
            add(
                    "turn over the fraction " + above.to(below).oneLine(),
                    EXCHANGED + INSERTED,
                    new Edit(
                            above,
                            divisor instanceof Term.Product ? divisor.span().text() : below.text()),
                    new Edit(below, last > 1 ? "(" + above.text() + ")" : above.text()));
        }
    }
}
