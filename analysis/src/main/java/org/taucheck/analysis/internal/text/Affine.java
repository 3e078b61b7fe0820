package org.taucheck.analysis.internal.text;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.notation.internal.syntax.Syntax;

/**
 * An index such as {@code 2*n-1}: whole multiples of names, and an integer.
 *
 * @param multiples each name's multiple, in the order written; none is 0
 * @param constant the integer
 */
public record Affine(Map<String, Long> multiples, long constant) {
    /** Keeps the arithmetic here far from overflow. */
    private static final long LIMIT = 1L << 30;

    /** Returns an expression in this form, or null if it has none. */
    public static @Nullable Affine of(Syntax syntax) {
        if (syntax instanceof Syntax.Literal literal) {
            BigFraction value = literal.value();
            return value.getDenominator().equals(BigInteger.ONE)
                            && value.getNumerator().bitLength() < 30
                    ? new Affine(Map.of(), value.getNumerator().longValue())
                    : null;
        } else if (syntax instanceof Syntax.Name name) {
            return new Affine(Map.of(name.text(), 1L), 0);
        } else if (syntax instanceof Syntax.Group group) {
            return of(group.inner());
        } else if (syntax instanceof Syntax.Negation negation) {
            return combine(new Affine(Map.of(), 0), of(negation.operand()), -1);
        } else if (syntax instanceof Syntax.Binary binary) {
            return of(binary.operator(), of(binary.left()), of(binary.right()));
        }
        return null;
    }

    private static @Nullable Affine of(Syntax.Operator operator, @Nullable Affine a, @Nullable Affine b) {
        if (a == null || b == null) {
            return null;
        }
        Affine zero = new Affine(Map.of(), 0);
        return switch (operator) {
            case PLUS -> combine(a, b, 1);
            case MINUS -> combine(a, b, -1);
            case TIMES ->
                a.multiples.isEmpty()
                        ? combine(zero, b, a.constant)
                        : b.multiples.isEmpty() ? combine(zero, a, b.constant) : null;
            default -> null;
        };
    }

    private static @Nullable Affine combine(Affine a, @Nullable Affine b, long times) {
        if (b == null) {
            return null;
        }
        Map<String, Long> sum = new LinkedHashMap<>(a.multiples);
        b.multiples.forEach((name, multiple) -> sum.merge(name, times * multiple, Long::sum));
        sum.values().removeIf(multiple -> multiple == 0);
        long constant = a.constant + times * b.constant;
        boolean small = Math.abs(constant) < LIMIT && sum.values().stream().allMatch(m -> Math.abs(m) < LIMIT);
        return small ? new Affine(sum, constant) : null;
    }

    /** Returns this with another integer. */
    public Affine withConstant(long other) {
        return new Affine(multiples, other);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        multiples.forEach((name, multiple) -> text.append(multiple < 0 ? "-" : text.length() == 0 ? "" : "+")
                .append(Math.abs(multiple) == 1 ? name : Math.abs(multiple) + "*" + name));
        if (constant != 0 || text.length() == 0) {
            text.append(constant > 0 && text.length() > 0 ? "+" : "").append(constant);
        }
        return text.toString();
    }
}
