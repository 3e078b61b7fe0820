package org.taucheck.notation.internal.reprint;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.internal.terms.tree.Affine;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.notation.internal.resolve.Spelled;

/** Finds edits of the LaTeX that take one formula to another. They are proposals: read the result before you trust it. */
public final class LatexChanges {
    /** How small the stretches are that get replaced. The coarser ways work even where macros hide the structure. */
    public enum Grain {
        INDEX,
        FACTOR,
        TERM,
        SIDE
    }

    private final AuthorsLatex latex;
    private final Grain grain;
    private final Map<Span, String> edits = new LinkedHashMap<>();

    private LatexChanges(AuthorsLatex latex, Grain grain) {
        this.latex = latex;
        this.grain = grain;
    }

    /** Returns new text for some stretches, given the sides as they were read and as they should be. */
    public static Map<Span, String> between(List<Term> before, List<Term> after, List<Spelled> notations, Grain grain) {
        LatexChanges changes = new LatexChanges(new AuthorsLatex(before, notations), grain);
        for (int i = 0; i < before.size(); i++) {
            if (grain != Grain.SIDE) {
                changes.sum(before.get(i), after.get(i), false);
            } else if (!same(before.get(i), after.get(i))) {
                changes.edits.put(before.get(i).outerSpan(), changes.latex.of(after.get(i)));
            }
        }
        return changes.edits;
    }

    static boolean same(Term old, Term wanted) {
        return old.toString().equals(wanted.toString());
    }

    /** Returns a text with the braces or spaces that it needs in the place of another. */
    static String fitted(Span old, String text) {
        String all = old.source().text();
        String before = all.substring(Math.max(0, old.start() - 40), old.start());
        if (before.matches("(?s).*[_^]\\s*")) {
            return AuthorsLatex.script(text);
        }
        boolean runsOn = before.matches("(?s).*\\\\[a-zA-Z]+") && text.matches("(?s)[a-zA-Z].*");
        boolean runsInto = text.matches("(?s).*\\\\[a-zA-Z]+")
                && old.end() < all.length()
                && Character.isLetter(all.charAt(old.end()));
        return (runsOn ? " " : "") + text + (runsInto ? " " : "");
    }

    /** As {@link #fitted}, for a whole index, which may be a macro's argument without braces. */
    static String fittedIndex(Span old, String text) {
        String all = old.source().text();
        String before =
                all.substring(Math.max(0, old.start() - 40), old.start()).stripTrailing();
        boolean isBareArgument = old.text().length() == 1
                && before.matches("(?s).*[\\p{Alnum}}]")
                && !before.matches("(?s).*\\\\[lg]eq?");
        return isBareArgument ? AuthorsLatex.script(text) : fitted(old, text);
    }

    private void replace(Span old, String text) {
        edits.merge(old, fitted(old, text), String::concat);
    }

    /** Changes what stands by itself: a side, an index, or the inside of brackets. */
    private void sum(Term old, Term wanted, boolean isIndex) {
        if (same(old, wanted)) {
            return;
        } else if (isIndex) {
            Affine index = Affine.of(wanted);
            edits.put(old.span(), fittedIndex(old.span(), latex.index(index == null ? wanted : index.term())));
            return;
        }
        List<SignedTerm> olds = SignedTerm.of(old);
        List<SignedTerm> news = SignedTerm.of(wanted);
        int at = 0;
        for (int i = 0; i < olds.size(); i++) {
            SignedTerm term = olds.get(i);
            boolean removed = olds.size() - i > news.size() - at
                    && (at == news.size() || !term.key().equals(news.get(at).key()));
            if (removed) {
                edits.put(withSpaceBefore(term.sign().to(term.size().outerSpan())), "");
                continue;
            }
            SignedTerm changed = news.get(at++);
            if (term.negative() != changed.negative()) {
                edits.put(term.sign(), changed.negative() ? "-" : i == 0 ? "" : "+");
            }
            product(term.size(), changed.size());
        }
        for (SignedTerm added : news.subList(at, news.size())) {
            Span end = olds.get(olds.size() - 1).size().outerSpan();
            edits.merge(
                    new Span(end.source(), end.end(), end.end()),
                    (added.negative() ? " - " : " + ") + latex.factor(added.size()),
                    String::concat);
        }
    }

    private void product(Term old, Term wanted) {
        if (same(old, wanted)) {
            return;
        } else if (grain == Grain.TERM) {
            replace(old.outerSpan(), latex.factor(wanted));
            return;
        }
        List<PrintedFactors.Factor> olds =
                old.isBracketed() ? List.of(new PrintedFactors.Factor(old, false)) : PrintedFactors.of(old);
        List<PrintedFactors.Factor> news =
                wanted.isBracketed() ? List.of(new PrintedFactors.Factor(wanted, false)) : PrintedFactors.of(wanted);
        if (olds.size() == news.size()
                && IntStream.range(0, olds.size())
                        .allMatch(i -> olds.get(i).divides() == news.get(i).divides())) {
            IntStream.range(0, olds.size())
                    .forEach(i -> factor(olds.get(i).term(), news.get(i).term()));
            return;
        }
        int kept = 0;
        while (kept < Math.min(olds.size(), news.size())
                && !olds.get(olds.size() - 1 - kept).divides()
                && olds.get(olds.size() - 1 - kept).says(news.get(news.size() - 1 - kept))) {
            kept++;
        }
        String coefficient = latex.product(news.subList(0, news.size() - kept));
        Span whole = old.outerSpan();
        if (kept == 0) {
            replace(whole, coefficient);
        } else {
            Span rest = olds.get(olds.size() - kept).term().outerSpan();
            String gap =
                    coefficient.isEmpty() ? "" : Character.isDigit(rest.text().charAt(0)) ? " \\cdot " : " ";
            replace(new Span(whole.source(), whole.start(), Math.max(whole.start(), rest.start())), coefficient + gap);
        }
    }

    private void factor(Term old, Term wanted) {
        if (same(old, wanted)) {
            return;
        } else if (!old.outerSpan().equals(old.span()) || (old instanceof Term.Chain && !old.isBracketed())) {
            sum(old, wanted, false);
        } else if (grain == Grain.INDEX && !latex.isWritten(wanted) && isAlike(old, wanted)) {
            for (int i = 0; i < old.parts().size(); i++) {
                part(old, old.part(i), wanted.part(i), i);
            }
        } else {
            Span span = old.outerSpan();
            boolean alone = span.start() > 0
                    && span.source().text().charAt(span.start() - 1) == '{'
                    && span.source().text().startsWith("}", span.end());
            replace(span, alone ? latex.of(wanted) : latex.factor(wanted));
        }
    }

    private void part(Term whole, Term old, Term wanted, int position) {
        boolean isOperand = position
                < (whole instanceof Term.Operation operation
                        ? Math.max(
                                operation.is(Operator.POWER) ? 1 : 0,
                                operation.operator().differentiated())
                        : 0);
        if (old.is(Operator.RANGE)
                && wanted.is(Operator.RANGE)
                && old.parts().size() == wanted.parts().size()) {
            IntStream.range(0, old.parts().size())
                    .filter(i -> old.part(i).origin().span() != null)
                    .forEach(i -> sum(old.part(i), wanted.part(i), true));
        } else if (isOperand) {
            factor(old, wanted);
        } else {
            sum(old, wanted, Affine.of(wanted) != null && !(whole instanceof Term.Comprehension));
        }
    }

    private static boolean isAlike(Term old, Term wanted) {
        return !old.parts().isEmpty()
                && old.parts().size() == wanted.parts().size()
                && (old instanceof Term.Comprehension loop
                        ? wanted instanceof Term.Comprehension other && loop.form() == other.form()
                        : same(old, wanted.withParts(old.parts())))
                && IntStream.range(0, old.parts().size())
                        .allMatch(i -> same(old.part(i), wanted.part(i))
                                || AuthorsLatex.standsApart(old.part(i), old)
                                || old.part(i).is(Operator.RANGE));
    }

    private static Span withSpaceBefore(Span span) {
        boolean spaced = span.start() > 0 && span.source().text().charAt(span.start() - 1) == ' ';
        return new Span(span.source(), span.start() - (spaced ? 1 : 0), span.end());
    }
}
