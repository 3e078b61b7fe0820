package org.taucheck.latex.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tree.Tree;

/** Settles at which point an {@code O(...)} is meant. Only expansions at 0 can be checked. */
final class OrderTerms {
    private static final String LIMIT =
            "\\s*(?:\\\\right|\\\\rvert)?\\|?\\s*\\\\(to|rightarrow|longrightarrow|searrow|downarrow|nearrow|uparrow|gg|ll)(?![a-zA-Z])\\s*(.*)";

    private final List<String> asides;

    OrderTerms(List<Span> asides) {
        this.asides = asides.stream()
                .map(Spans::oneLine)
                .map(text -> text.replace("→", "\\to "))
                .toList();
    }

    /** Returns a side in which each order is a power of a small variable. */
    Tree atZero(Tree tree) {
        if (!tree.is(Tree.Kind.BUILT_IN, "O")) {
            return tree.has(part -> part.is(Tree.Kind.BUILT_IN, "O"))
                    ? tree.with(tree.parts().stream().map(this::atZero).toList())
                    : tree;
        }
        return tree.with(tree.parts().stream()
                .map(order -> atZero(Trees.ungrouped(order), tree.span()))
                .toList());
    }

    private Tree atZero(Tree order, Span term) {
        boolean inverted = order.is(Tree.Kind.BINARY, "/") && order.part(0).kind() == Tree.Kind.NUMBER;
        Tree power = inverted ? Trees.ungrouped(order.part(1)) : order;
        boolean raised = power.is(Tree.Kind.BINARY, "^");
        Tree letter = raised ? Trees.ungrouped(power.part(0)) : power;
        Tree exponent = raised ? power.part(1) : Trees.number(1, power.span());
        Linear linear = Linear.of(exponent);
        boolean negative =
                linear == null ? exponent.has(part -> part.kind() == Tree.Kind.NEGATION) : linear.direction() < 0;

        List<Boolean> limits = limits(letter);
        if (limits.contains(false) || ((inverted || negative) && limits.isEmpty())) {
            String printed = Spans.oneLine(letter.span());
            throw term.error(
                    "this order means an expansion at infinity, or at a point other than 0, and only expansions at 0 are read from LaTeX"
                            + "\nIf that is meant, print " + printed
                            + " \\to 0 beside it. Otherwise state the claim for a small variable, such as h = 1/"
                            + printed + ".");
        }
        return inverted
                ? Trees.binary(letter, "^", Trees.negation(exponent, exponent.span()))
                        .at(order.span())
                : order;
    }

    /** Returns for each limit of a letter that is printed beside the equation whether it is 0. */
    private List<Boolean> limits(Tree letter) {
        String printed = "(?<![a-zA-Z\\\\])" + Pattern.quote(Spans.oneLine(letter.span()));
        Pattern limit = Pattern.compile(printed + "(?:\\s*,\\s*\\\\?[a-zA-Z]+)*" + LIMIT);
        List<Boolean> limits = new ArrayList<>();
        for (String aside : asides) {
            Matcher found = limit.matcher(aside);
            if (found.find()) {
                limits.add(found.group(1).equals("ll") || found.group(2).matches("\\+?0(?![.,]\\d).*"));
            } else if (aside.matches(".*\\b(large|infinity)\\b.*")) {
                limits.add(false);
            }
        }
        return limits;
    }
}
