package org.taucheck.latex.internal.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tex.Spans;

/** Builds nodes. */
public final class Trees {
    /** A product written with a dot, which after Hirota's D joins two operands. */
    public static final String DOT = ".";

    private Trees() {}

    public static Tree number(long value, Span span) {
        Tree size = Tree.of(Tree.Kind.NUMBER, Long.toString(Math.abs(value)), List.of(), span);
        return value < 0 ? negation(size, span) : size;
    }

    public static Tree name(String name, Span span) {
        return Tree.of(Tree.Kind.NAME, name, List.of(), span);
    }

    public static Tree negation(Tree operand, Span sign) {
        return new Tree(Tree.Kind.NEGATION, "", List.of(operand), Spans.covering(sign, operand.span()), sign);
    }

    public static Tree binary(Tree left, String operator, Tree right) {
        return binary(left, operator, before(right.span()), right);
    }

    public static Tree binary(Tree left, String operator, Span sign, Tree right) {
        return new Tree(
                Tree.Kind.BINARY, operator, List.of(left, right), Spans.covering(left.span(), right.span()), sign);
    }

    public static Span before(Span span) {
        return new Span(span.source(), span.start(), span.start());
    }

    public static Tree group(Tree inner, Span span) {
        return Tree.of(Tree.Kind.GROUP, "", List.of(inner), span);
    }

    public static Tree builtIn(String name, Span span, Tree... arguments) {
        return Tree.of(Tree.Kind.BUILT_IN, name, List.of(arguments), span);
    }

    public static Tree range(Tree from, Tree to, long step) {
        Span span = Spans.covering(from.span(), to.span());
        return Tree.of(
                Tree.Kind.RANGE, "", step == 1 ? List.of(from, to) : List.of(from, to, number(step, span)), span);
    }

    public static Tree loop(String variable, Tree list) {
        return Tree.of(Tree.Kind.LOOP, variable, List.of(list), list.span());
    }

    /** The conditions, if there are any, must all hold. */
    public static Tree generator(Tree body, List<Tree> loops, List<Tree> conditions) {
        List<Tree> parts = new ArrayList<>(List.of(body));
        parts.addAll(loops);
        conditions.stream()
                .reduce((first, second) -> binary(first, "and", second))
                .ifPresent(parts::add);
        return Tree.of(Tree.Kind.GENERATOR, "", parts, body.span());
    }

    public static Tree ungrouped(Tree node) {
        return node.kind() == Tree.Kind.GROUP ? ungrouped(node.part(0)) : node;
    }

    public static boolean mentions(Tree node, Collection<String> names) {
        return node.has(part -> part.kind() == Tree.Kind.NAME && names.contains(part.text()));
    }

    /** Returns a node with every dot written as the product that it is. */
    public static Tree withoutDots(Tree node) {
        List<Tree> parts = new ArrayList<>(node.parts());
        parts.replaceAll(Trees::withoutDots);
        return new Tree(
                node.kind(),
                node.is(Tree.Kind.BINARY, DOT) ? "*" : node.text(),
                List.copyOf(parts),
                node.span(),
                node.mark());
    }
}
