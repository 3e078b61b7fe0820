package org.taucheck.latex.internal.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tex.Spans;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;

/** Applies derivatives, and polynomials in them, to the factors that follow. */
final class Operators {
    static final String PARTIAL = "partial";
    static final String QUOTIENT = "quotient";
    static final String HIROTA = "D";
    private static final int MOST_MONOMIALS = 500;

    /** A product of coefficients and of derivatives. */
    private record Monomial(boolean negative, List<Tree> factors, List<Tree> divisors, List<Tree> times) {
        static final Monomial ONE = new Monomial(false, List.of(), List.of(), List.of());

        Monomial times(Monomial other) {
            return new Monomial(
                    negative != other.negative,
                    joined(factors, other.factors),
                    joined(divisors, other.divisors),
                    joined(times, other.times));
        }

        private static List<Tree> joined(List<Tree> some, List<Tree> others) {
            return Stream.concat(some.stream(), others.stream()).toList();
        }
    }

    private Operators() {}

    private static boolean isOperator(Tree node) {
        return node.has(part -> part.kind() == Tree.Kind.OPERATOR);
    }

    static void refuseUnapplied(Tree node) {
        node.has(part -> {
            if (part.kind() == Tree.Kind.OPERATOR) {
                throw part.span()
                        .error(
                                "this derivative has nothing to act on; only polynomials in derivatives are read, before their operand");
            }
            return false;
        });
    }

    /** Returns the factors with each operator applied. Those at the end are left: they may act on what follows a bracket. */
    static List<Factor> applied(List<Factor> factors) {
        List<Factor> done = new ArrayList<>();
        for (int at = 0; at < factors.size(); ) {
            int end = at;
            while (end < factors.size()
                    && isOperator(factors.get(end).node())
                    && (end == at || factors.get(end).joint() == Factor.Joint.NOTHING)) {
                end++;
            }
            if (end == at || end == factors.size() || factors.get(end).joint() != Factor.Joint.NOTHING) {
                done.add(factors.get(at++));
                continue;
            }
            List<Factor> run = factors.subList(at, end);
            Tree operator = Factor.product(run);
            boolean hirota = operator.has(part -> part.is(Tree.Kind.OPERATOR, HIROTA));
            if (hirota
                    && operator.has(part ->
                            part.kind() == Tree.Kind.OPERATOR && !part.text().equals(HIROTA))) {
                throw operator.span()
                        .error(
                                "this operator has both Hirota's D and a plain derivative; put brackets around the inner one with its operand");
            }
            boolean paired =
                    hirota && end + 1 < factors.size() && factors.get(end + 1).joint() == Factor.Joint.DOT;
            Tree operand = Factor.product(factors.subList(end, end + (paired ? 2 : 1)));
            at = end + (paired ? 2 : 1);
            if (paired && isPair(operand.part(0))) {
                throw operand.span()
                        .error(
                                "Hirota's D could act on the pair in these brackets, or on them and what follows; add brackets");
            }
            if (at < factors.size() && (paired || !hirota) && !endsBefore(factors.get(at), operator, operand)) {
                throw factors.get(at)
                        .node()
                        .span()
                        .error("the derivative before this factor could act on it too, or not"
                                + "\nPut brackets around the derivative, or around all that it acts on.");
            }
            Span span = Spans.covering(operator.span(), operand.span());
            done.add(run.get(0)
                    .holding((hirota ? hirota(monomials(operator), operand, span) : partial(operator, operand, span))
                            .at(span)));
        }
        return done;
    }

    /** By custom {@code \partial_x f \partial_x g} is a product, but {@code \frac{d}{dx} p \frac{d}{dx} y} need not be. */
    private static boolean endsBefore(Factor next, Tree operator, Tree operand) {
        if (next.joint() != Factor.Joint.NOTHING) {
            return next.joint() == Factor.Joint.CROSS
                    || (next.joint() == Factor.Joint.DOT && !operand.is(Tree.Kind.BINARY, Trees.DOT));
        }
        boolean isCoefficient = operand.kind() == Tree.Kind.GROUP
                || operator.has(part -> part.kind() == Tree.Kind.NAME && Trees.mentions(operand, Set.of(part.text())));
        return isOperator(next.node())
                && !isCoefficient
                && !operator.has(part -> part.is(Tree.Kind.OPERATOR, QUOTIENT));
    }

    private static Tree partial(Tree operator, Tree operand, Span span) {
        if (!isOperator(operator)) {
            if (operator.has(part -> part.is(Tree.Kind.BUILT_IN, "diff")
                    && part.span().start() < part.part(0).span().start())) {
                throw operator.span()
                        .error(
                                "inside an operator, this could be a derivative, or a composition with one; write the derivative as a subscript");
            }
            return operator.is(Tree.Kind.NUMBER, "1") ? operand : Trees.binary(operator, "*", operand);
        } else if (operator.kind() == Tree.Kind.OPERATOR) {
            return Derivatives.of(Trees.ungrouped(operand), operator.parts(), span);
        } else if (operator.kind() == Tree.Kind.GROUP || operator.kind() == Tree.Kind.NEGATION) {
            return operator.with(List.of(partial(operator.part(0), operand, span)))
                    .at(span);
        }
        monomials(operator);
        Tree left = operator.part(0);
        Tree right = operator.part(1);
        return switch (operator.text()) {
            case "+", "-" ->
                operator.with(List.of(partial(left, operand, span), partial(right, operand, span)))
                        .at(span);
            case "/" -> Trees.binary(partial(left, operand, span), "/", right);
            case "^" ->
                Stream.iterate(operand, result -> partial(left, result, span))
                        .skip(exponent(right))
                        .findFirst()
                        .orElseThrow();
            default -> partial(left, partial(right, operand, span), span);
        };
    }

    private static int exponent(Tree node) {
        if (node.kind() != Tree.Kind.NUMBER || !node.text().matches("\\d")) {
            throw node.span().error("a power of a sum of derivatives is read only if it is a number from 0 to 9");
        }
        return Integer.parseInt(node.text());
    }

    /** Expands an operator, or refuses it if it is not a polynomial of a reasonable size. */
    private static List<Monomial> monomials(Tree node) {
        if (!isOperator(node)) {
            return List.of(
                    node.is(Tree.Kind.NUMBER, "1")
                            ? Monomial.ONE
                            : new Monomial(false, List.of(node), List.of(), List.of()));
        } else if (node.kind() == Tree.Kind.OPERATOR) {
            return List.of(new Monomial(false, List.of(), List.of(), node.parts()));
        } else if (node.kind() != Tree.Kind.BINARY
                && node.kind() != Tree.Kind.GROUP
                && node.kind() != Tree.Kind.NEGATION) {
            throw node.span().error("only polynomials in derivatives are read");
        }
        List<Monomial> left = monomials(node.part(0));
        List<Monomial> minus = List.of(new Monomial(true, List.of(), List.of(), List.of()));
        if (node.kind() != Tree.Kind.BINARY) {
            return node.kind() == Tree.Kind.GROUP ? left : product(minus, left, node);
        } else if (isOperator(node.part(1)) && "/^".contains(node.text())) {
            throw node.span().error("only polynomials in derivatives are read");
        }
        return switch (node.text()) {
            case "+" ->
                Stream.concat(left.stream(), monomials(node.part(1)).stream()).toList();
            case "-" ->
                Stream.concat(left.stream(), product(minus, monomials(node.part(1)), node).stream())
                        .toList();
            case "/" -> product(left, List.of(new Monomial(false, List.of(), List.of(node.part(1)), List.of())), node);
            case "^" ->
                Collections.nCopies(exponent(node.part(1)), left).stream()
                        .reduce(List.of(Monomial.ONE), (power, base) -> product(power, base, node));
            default -> product(left, monomials(node.part(1)), node);
        };
    }

    private static List<Monomial> product(List<Monomial> some, List<Monomial> others, Tree where) {
        List<Monomial> product = some.size() * others.size() > MOST_MONOMIALS
                ? List.of()
                : some.stream()
                        .flatMap(left -> others.stream().map(left::times))
                        .toList();
        if (product.isEmpty()
                || product.get(0).times.size() + product.get(0).factors.size() > MOST_MONOMIALS) {
            throw where.span()
                    .error("this operator has more than " + MOST_MONOMIALS + " terms when it is multiplied out");
        }
        return product;
    }

    /** The operand is {@code f \cdot g}, or a sum of such in brackets. */
    private static Tree hirota(List<Monomial> operator, Tree operand, Span span) {
        if (operand.kind() == Tree.Kind.GROUP) {
            return hirota(operator, operand.part(0), span);
        } else if (operand.is(Tree.Kind.BINARY, "+") || operand.is(Tree.Kind.BINARY, "-")) {
            return Trees.group(
                    operand.with(operand.parts().stream()
                            .map(part -> hirota(operator, part, span))
                            .toList()),
                    span);
        } else if (!operand.is(Tree.Kind.BINARY, Trees.DOT) || operand.part(0).is(Tree.Kind.BINARY, Trees.DOT)) {
            throw operand.span()
                    .error(
                            "Hirota's D acts on two functions, as in D_x f\\cdot g; put brackets around one that is a product");
        }
        Tree sum = null;
        for (Monomial monomial : operator) {
            List<Tree> factors = new ArrayList<>(monomial.factors);
            List<Tree> arguments = Stream.concat(
                            operand.parts().stream().map(Trees::ungrouped), monomial.times.stream())
                    .toList();
            factors.addAll(
                    monomial.times.isEmpty()
                            ? operand.parts()
                            : List.of(Tree.of(Tree.Kind.BUILT_IN, "hirota", arguments, span)));
            Tree term = factors.stream()
                    .reduce((left, right) -> Trees.binary(left, "*", right))
                    .orElseThrow();
            term = monomial.divisors.stream().reduce(term, (left, right) -> Trees.binary(left, "/", right));
            sum = sum != null
                    ? Trees.binary(sum, monomial.negative ? "-" : "+", term)
                    : monomial.negative ? Trees.negation(term, span) : term;
        }
        return operator.size() > 1 ? Trees.group(Objects.requireNonNull(sum), span) : Objects.requireNonNull(sum);
    }

    private static boolean isPair(Tree node) {
        return Trees.ungrouped(node).is(Tree.Kind.BINARY, Trees.DOT);
    }
}
