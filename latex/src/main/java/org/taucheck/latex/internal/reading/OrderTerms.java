package org.taucheck.latex.internal.reading;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.dots.AffineTree;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;

/**
 * Settles at which point an {@code O(...)} is meant: the one printed; or else infinity if its order is written as a negative
 * one, and 0 if not. Where the sign may change with the site, the evaluator is left to refuse a site that has the other.
 */
final class OrderTerms {
    private static final String LIMIT =
            "\\s*(?:\\\\right|\\\\rvert)?\\|?\\s*\\\\(to|rightarrow|longrightarrow|searrow|downarrow|nearrow|uparrow|gg|ll)(?![a-zA-Z])\\s*(.*)";

    private enum Point {
        ZERO,
        INFINITY,
        OTHER
    }

    private final List<Span> asides;

    OrderTerms(List<Span> asides) {
        this.asides = asides;
    }

    /** Returns a side in which each order is {@code x^n} at 0, or {@code 1/x^n} at infinity. An O's mark is its subscript. */
    Tree settled(Tree tree) {
        if (!tree.is(Tree.Kind.BUILT_IN, "O")) {
            return tree.has(part -> part.is(Tree.Kind.BUILT_IN, "O"))
                    ? tree.with(tree.parts().stream().map(this::settled).toList())
                    : tree;
        }
        return tree.with(tree.parts().stream()
                .map(order -> settled(Trees.ungrouped(order), tree))
                .toList());
    }

    private Tree settled(Tree order, Tree term) {
        Tree power = isReciprocal(order) ? Trees.ungrouped(order.part(1)) : order;
        boolean raised = power.is(Tree.Kind.BINARY, "^");
        Tree base = raised ? Trees.ungrouped(power.part(0)) : power;
        Tree letter = isReciprocal(base) ? Trees.ungrouped(base.part(1)) : base;
        Tree exponent = raised ? power.part(1) : Trees.number(1, power.span());
        boolean inverted = isReciprocal(order) != isReciprocal(base);
        AffineTree linear = AffineTree.of(exponent);
        boolean hasSubscript = term.mark().end() > term.mark().start();
        Set<Point> points = points(letter, hasSubscript ? List.of(term.mark()) : asides);
        if (points.contains(Point.OTHER) || points.size() > 1 || (hasSubscript && points.isEmpty())) {
            String printed = Spans.oneLine(letter.span());
            throw term.span()
                    .error("an expansion is read only at one point, " + printed + " \\to 0 or " + printed
                            + " \\to \\infty"
                            + "\nState the claim for a small variable, such as the distance from the point.");
        }
        boolean atInfinity = points.isEmpty() ? inverted || sign(exponent) < 0 : points.contains(Point.INFINITY);
        boolean restsOnSign = points.isEmpty() && (linear == null || !linear.isConstant());
        if (!atInfinity && power.equals(order) && letter.equals(base)) {
            return restsOnSign ? withoutPoint(order) : order;
        }
        Tree count = atInfinity == inverted
                ? exponent
                : linear != null ? linear.times(-1).node(exponent.span()) : Trees.negation(exponent, exponent.span());
        Tree raw = Trees.binary(letter, "^", count).at(order.span());
        Tree small = restsOnSign ? withoutPoint(raw) : raw;
        return (atInfinity ? Trees.binary(Trees.number(1, order.span()), "/", small) : small).at(order.span());
    }

    /** Marks a power with the empty stretch at its end, by which the evaluator knows that no point is printed for it. */
    private static Tree withoutPoint(Tree power) {
        Span span = power.span();
        return new Tree(
                power.kind(), power.text(), power.parts(), span, new Span(span.source(), span.end(), span.end()));
    }

    /** Returns the sign that an exponent has if its letters are positive, or 0 if its terms pull both ways. */
    private static int sign(Tree written) {
        Tree tree = Trees.ungrouped(written);
        AffineTree linear = AffineTree.of(tree);
        if (linear != null) {
            return linear.direction() * linear.constant() < 0 ? 0 : linear.direction();
        } else if (tree.kind() != Tree.Kind.BINARY) {
            return tree.kind() == Tree.Kind.NEGATION ? -sign(tree.part(0)) : 1;
        }
        int left = sign(tree.part(0));
        int right = sign(tree.part(1));
        return switch (tree.text()) {
            case "+" -> left == right ? left : 0;
            case "-" -> left == -right ? left : 0;
            case "*", "/" -> left * right;
            default -> Math.max(left, 0);
        };
    }

    private static boolean isReciprocal(Tree tree) {
        return tree.is(Tree.Kind.BINARY, "/") && tree.part(0).kind() == Tree.Kind.NUMBER;
    }

    /** Returns the points that some remarks give a letter to go to. */
    private static Set<Point> points(Tree letter, List<Span> remarks) {
        String printed = "(?<![a-zA-Z\\\\])" + Pattern.quote(Spans.oneLine(letter.span()));
        Pattern limit = Pattern.compile(printed + "(?:\\s*,\\s*\\\\?[a-zA-Z]+)*" + LIMIT);
        Set<Point> points = EnumSet.noneOf(Point.class);
        for (Span span : remarks) {
            String remark = Spans.oneLine(span).replace("→", "\\to ").replace("∞", "\\infty");
            Matcher found = limit.matcher(remark);
            if (found.find()) {
                points.add(point(found.group(1), found.group(2)));
            } else if (remark.matches(".*\\b(large|infinity|small)\\b.*")) {
                boolean namesIt = Pattern.compile(printed + "(?![a-zA-Z])")
                        .matcher(remark)
                        .find();
                boolean isSmall = remark.contains("small");
                if (!isSmall || namesIt) {
                    points.add(
                            isSmall
                                    ? Point.ZERO
                                    : namesIt && !remark.matches(".*(-|negative|minus).*")
                                            ? Point.INFINITY
                                            : Point.OTHER);
                }
            }
        }
        return points;
    }

    private static Point point(String arrow, String target) {
        if (arrow.equals("ll")
                ? !target.startsWith("-")
                : !arrow.equals("gg") && target.matches("\\+?0(?![.,]\\d).*")) {
            return Point.ZERO;
        }
        return arrow.equals("gg") || target.matches("\\{?\\+?\\s*\\\\infty.*") ? Point.INFINITY : Point.OTHER;
    }
}
