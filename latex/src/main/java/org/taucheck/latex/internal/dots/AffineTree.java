package org.taucheck.latex.internal.dots;

import com.google.common.math.LongMath;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.linear.AffineForm;
import org.taucheck.internal.terms.source.Span;
import org.taucheck.latex.internal.tree.Tree;
import org.taucheck.latex.internal.tree.Trees;

/** A formula that is an integer combination of names, and a constant. */
public final class AffineTree extends AffineForm<AffineTree.Name, AffineTree> {
    private static final int MOST_DIGITS = 6;

    /** A name, which is the same wherever it is printed. */
    public record Name(Tree tree) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Name name && tree.is(name.tree.kind(), name.tree.text());
        }

        @Override
        public int hashCode() {
            return tree.text().hashCode();
        }
    }

    private AffineTree(Map<Name, Long> multiples, long constant) {
        super(multiples, constant);
    }

    @Override
    protected AffineTree with(Map<Name, Long> multiples, long constant) {
        return new AffineTree(multiples, constant);
    }

    public static AffineTree of(long constant) {
        return new AffineTree(Map.of(), constant);
    }

    /** Returns a node as such a combination, if it is one. */
    public static @Nullable AffineTree of(Tree node) {
        if (node.kind() == Tree.Kind.NAME
                || (node.kind() == Tree.Kind.NOTATION && node.parts().isEmpty())) {
            return new AffineTree(Map.of(new Name(node), 1L), 0);
        } else if (node.kind() == Tree.Kind.NUMBER) {
            return node.text().matches("\\d{1," + MOST_DIGITS + "}") ? of(Long.parseLong(node.text())) : null;
        }
        boolean composite =
                node.kind() == Tree.Kind.BINARY || node.kind() == Tree.Kind.GROUP || node.kind() == Tree.Kind.NEGATION;
        AffineTree left = composite ? of(node.part(0)) : null;
        if (left == null || node.kind() != Tree.Kind.BINARY) {
            return left != null && node.kind() == Tree.Kind.NEGATION ? left.times(-1) : left;
        }
        AffineTree right = of(node.part(1));
        AffineTree whole = right == null
                ? null
                : switch (node.text()) {
                    case "+" -> left.plus(right);
                    case "-" -> left.minus(right);
                    case "*", Trees.DOT -> left.times(right);
                    default -> null;
                };
        return whole != null && whole.isWithin(Integer.MAX_VALUE) ? whole : null;
    }

    /** Returns {@code node + shift}, tidied where it can be. */
    public static Tree shifted(Tree node, long shift) {
        AffineTree linear = of(node);
        return linear != null
                ? linear.plus(shift).node(node.span())
                : Trees.binary(node, shift < 0 ? "-" : "+", Trees.number(Math.abs(shift), node.span()));
    }

    public boolean is(long value) {
        return isConstant() && constant() == value;
    }

    /** Returns the greatest common divisor of its coefficients and its constant. */
    long content() {
        return LongMath.gcd(stride(), Math.abs(constant()));
    }

    /** Returns the sign that it has when its names are large, or 0 if they pull both ways. */
    public int direction() {
        Set<Integer> signs = multiples().values().stream().map(Long::signum).collect(Collectors.toSet());
        return isConstant()
                ? Long.signum(constant())
                : signs.size() == 1 ? signs.iterator().next() : 0;
    }

    public Tree node(Span span) {
        Tree sum = null;
        for (Map.Entry<Name, Long> entry : multiples().entrySet()) {
            Tree name = entry.getKey().tree().at(span);
            long size = Math.abs(entry.getValue());
            Tree term = size == 1 ? name : Trees.binary(Trees.number(size, span), "*", name);
            boolean minus = entry.getValue() < 0;
            sum = sum != null ? Trees.binary(sum, minus ? "-" : "+", term) : minus ? Trees.negation(term, span) : term;
        }
        if (sum == null) {
            return Trees.number(constant(), span);
        }
        return constant() == 0
                ? sum
                : Trees.binary(sum, constant() < 0 ? "-" : "+", Trees.number(Math.abs(constant()), span));
    }
}
