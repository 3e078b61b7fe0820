package org.taucheck.latex.internal.reading;

import com.google.common.math.LongMath;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tree.Tree;

/**
 * An integer combination of names, and a constant.
 *
 * @param multiples the coefficient of each name, by its shape; none is 0
 * @param names those names
 * @param constant the constant
 */
record Linear(Map<String, Long> multiples, Map<String, Tree> names, long constant) {
    private static final int MOST_DIGITS = 6;

    static Linear of(long constant) {
        return new Linear(Map.of(), Map.of(), constant);
    }

    /** Returns a node as such a combination, if it is one. */
    static @Nullable Linear of(Tree node) {
        if (node.kind() == Tree.Kind.NAME
                || (node.kind() == Tree.Kind.NOTATION && node.parts().isEmpty())) {
            return new Linear(Map.of(node.shape(), 1L), Map.of(node.shape(), node), 0);
        } else if (node.kind() == Tree.Kind.NUMBER) {
            return node.text().matches("\\d{1," + MOST_DIGITS + "}") ? of(Long.parseLong(node.text())) : null;
        }
        boolean composite =
                node.kind() == Tree.Kind.BINARY || node.kind() == Tree.Kind.GROUP || node.kind() == Tree.Kind.NEGATION;
        Linear left = composite ? of(node.part(0)) : null;
        if (left == null || node.kind() != Tree.Kind.BINARY) {
            return left != null && node.kind() == Tree.Kind.NEGATION ? left.times(-1) : left;
        }
        Linear right = of(node.part(1));
        Linear whole = right == null
                ? null
                : switch (node.text()) {
                    case "+" -> left.plus(right);
                    case "-" -> left.minus(right);
                    case "*", Trees.DOT ->
                        left.isConstant()
                                ? right.times(left.constant)
                                : right.isConstant() ? left.times(right.constant) : null;
                    default -> null;
                };
        return whole != null && whole.isSmall() ? whole : null;
    }

    /** Returns {@code node + shift}, tidied where it can be. */
    static Tree shifted(Tree node, long shift) {
        Linear linear = of(node);
        return linear != null
                ? linear.plus(of(shift)).node(node.span())
                : Trees.binary(node, shift < 0 ? "-" : "+", Trees.number(Math.abs(shift), node.span()));
    }

    private boolean isSmall() {
        return Math.abs(constant) < Integer.MAX_VALUE
                && multiples.values().stream().allMatch(each -> Math.abs(each) < Integer.MAX_VALUE);
    }

    boolean isConstant() {
        return multiples.isEmpty();
    }

    boolean is(long value) {
        return isConstant() && constant == value;
    }

    Linear plus(Linear other) {
        Map<String, Long> sum = new LinkedHashMap<>(multiples);
        other.multiples.forEach((name, multiple) -> sum.merge(name, multiple, Long::sum));
        sum.values().removeIf(multiple -> multiple == 0);
        Map<String, Tree> both = new HashMap<>(other.names);
        both.putAll(names);
        return new Linear(sum, both, constant + other.constant);
    }

    Linear minus(Linear other) {
        return plus(other.times(-1));
    }

    Linear times(long factor) {
        Map<String, Long> product = new LinkedHashMap<>();
        multiples.forEach((name, multiple) -> product.put(name, multiple * factor));
        return new Linear(factor == 0 ? Map.of() : product, names, constant * factor);
    }

    /** Returns the exact quotient, if there is one. */
    @Nullable
    Linear over(long divisor) {
        Map<String, Long> quotient = new LinkedHashMap<>();
        multiples.forEach((name, multiple) -> quotient.put(name, multiple / divisor));
        Linear result = new Linear(quotient, names, constant / divisor);
        return result.times(divisor).minus(this).is(0) ? result : null;
    }

    /** Returns the greatest common divisor of its coefficients and its constant. */
    long content() {
        return multiples.values().stream().map(Math::abs).reduce(Math.abs(constant), LongMath::gcd);
    }

    /** Returns the sign that it has when its names are large, or 0 if they pull both ways. */
    int direction() {
        Set<Integer> signs = multiples.values().stream().map(Long::signum).collect(Collectors.toSet());
        return isConstant()
                ? Long.signum(constant)
                : signs.size() == 1 ? signs.iterator().next() : 0;
    }

    Tree node(Span span) {
        Tree sum = null;
        for (Map.Entry<String, Long> entry : multiples.entrySet()) {
            Tree name = Objects.requireNonNull(names.get(entry.getKey())).at(span);
            long size = Math.abs(entry.getValue());
            Tree term = size == 1 ? name : Trees.binary(Trees.number(size, span), "*", name);
            boolean minus = entry.getValue() < 0;
            sum = sum != null ? Trees.binary(sum, minus ? "-" : "+", term) : minus ? Trees.negation(term, span) : term;
        }
        if (sum == null) {
            return Trees.number(constant, span);
        }
        return constant == 0
                ? sum
                : Trees.binary(sum, constant < 0 ? "-" : "+", Trees.number(Math.abs(constant), span));
    }
}
