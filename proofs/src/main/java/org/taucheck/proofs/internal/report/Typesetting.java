package org.taucheck.proofs.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.taucheck.internal.terms.source.Greek;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Printer;
import org.taucheck.internal.terms.tree.Term;

/** Sets formulae as displays that fit a page. */
public final class Typesetting {
    /** Roughly, the characters that fit a line. */
    static final int WIDTH = 62;

    private Typesetting() {}

    static String inline(Term term) {
        return "$" + Printer.latex().print(term) + "$";
    }

    static String inline(List<Term> conditions) {
        return conditions.stream().map(Typesetting::inline).collect(Collectors.joining(", "));
    }

    static String equation(Term left, Term right) {
        List<String> pieces = summands(left);
        List<String> rest = summands(right);
        rest.set(0, "= " + rest.get(0));
        pieces.addAll(rest);
        return broken(pieces);
    }

    static String equation(String left, Term right) {
        List<String> pieces = summands(right);
        pieces.set(0, left + " = " + pieces.get(0));
        return broken(pieces);
    }

    /** Returns a formula in pieces between which a line may end: its summands, and the factors of a long product. */
    private static List<String> summands(Term term) {
        List<String> pieces = new ArrayList<>();
        String whole = Printer.latex().print(term);
        if (term instanceof Term.Sum sum) {
            for (int i = 0; i < sum.parts().size(); i++) {
                List<String> inner =
                        sum.part(i) instanceof Term.Sum || (i > 0 && sum.part(i).is(Operator.NEGATE))
                                ? bracketed(sum.part(i))
                                : summands(sum.part(i));
                inner.set(0, (i == 0 ? "" : sum.isInverted(i) ? "- " : "+ ") + inner.get(0));
                pieces.addAll(inner);
            }
        } else if (width(whole) > WIDTH && term.is(Operator.NEGATE)) {
            pieces.addAll(term.part(0) instanceof Term.Product ? summands(term.part(0)) : bracketed(term.part(0)));
            pieces.set(0, "-" + pieces.get(0));
        } else if (width(whole) > WIDTH && term instanceof Term.Product product) {
            for (int i = 0; i < product.parts().size(); i++) {
                Term factor = product.part(i);
                List<String> inner = factor instanceof Term.Chain
                                || factor.is(Operator.NEGATE)
                                || factor instanceof Term.Comprehension
                        ? bracketed(factor)
                        : summands(factor);
                inner.set(0, (i == 0 ? "" : product.isInverted(i) ? "\\big/ " : "\\cdot ") + inner.get(0));
                pieces.addAll(inner);
            }
        } else {
            pieces.add(whole);
        }
        return pieces;
    }

    private static List<String> bracketed(Term term) {
        List<String> pieces = summands(term);
        pieces.set(0, "\\bigl(" + pieces.get(0));
        pieces.set(pieces.size() - 1, pieces.get(pieces.size() - 1) + "\\bigr)");
        return pieces;
    }

    /** Estimates the width in characters. Those of indices are small, and often stand above one another. */
    static int width(String latex) {
        String visible = latex.replaceAll("\\\\(left|right|mathrm|text|substack|frac|bigl|bigr)", "")
                .replaceAll("\\\\[a-zA-Z]+", "x");
        int all = visible.replaceAll("[{}_^ ]", "").length();
        int onTheLine = visible.replaceAll("[_^]\\{[^{}]*}", "")
                .replaceAll("[{}_^ ]", "")
                .length();
        return onTheLine + (all - onTheLine) / 2;
    }

    private static String broken(List<String> pieces) {
        List<String> lines = new ArrayList<>(List.of(pieces.get(0)));
        for (String piece : pieces.subList(1, pieces.size())) {
            String joined = lines.get(lines.size() - 1) + " " + piece;
            if (width(joined) > WIDTH) {
                lines.add(piece);
            } else {
                lines.set(lines.size() - 1, joined);
            }
        }
        return lines.size() == 1
                ? lines.get(0)
                : "\\begin{aligned}\n&" + String.join(" \\\\\n&\\quad ", lines) + "\n\\end{aligned}";
    }

    /** Returns a user's text as LaTeX prose. What is not ASCII is spelled out, so that any engine takes it. */
    public static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            String greek = Greek.letter(Character.toString(c));
            if (c < 128 && (Character.isLetterOrDigit(c) || " .,:;()-+=/'".indexOf(c) >= 0)) {
                safe.appendCodePoint(c);
            } else if (c == '<' || c == '>') {
                safe.append("$" + (char) c + "$");
            } else if (greek != null) {
                safe.append("$\\" + greek + "$");
            } else {
                safe.append("_&%#{}$".indexOf(c) >= 0 ? "\\" + (char) c : "?");
            }
        });
        return safe.toString();
    }
}
