package org.taucheck.internal.terms.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An index such as {@code 2*n-1}: whole multiples of names, and an integer. A name is a variable, or a symbol without
 * arguments.
 *
 * @param multiples each name's multiple, in the order written; none is 0
 * @param constant the integer
 */
public record Affine(Map<Term, Long> multiples, long constant) {
    /** Keeps the arithmetic here far from overflow. */
    private static final long LIMIT = 1L << 30;

    private static final Affine ZERO = new Affine(Map.of(), 0);

    /** Returns a term in this form, or null if it has none. */
    public static @Nullable Affine of(Term term) {
        if (term instanceof Term.Literal literal) {
            BigFraction value = literal.value();
            return value.isInteger() && value.getNumerator().bitLength() < 30
                    ? new Affine(Map.of(), value.getNumerator().longValue())
                    : null;
        } else if (term instanceof Term.Variable
                || (term instanceof Term.Call && term.parts().isEmpty())) {
            return new Affine(Map.of(term, 1L), 0);
        } else if (term.is(Operator.NEGATE)) {
            return ZERO.plus(of(term.part(0)), -1);
        } else if (term instanceof Term.Chain chain) {
            Affine total = of(chain.part(0));
            for (int i = 1; i < chain.parts().size() && total != null; i++) {
                Affine next = of(chain.part(i));
                total = chain instanceof Term.Sum
                        ? total.plus(next, chain.isInverted(i) ? -1 : 1)
                        : chain.isInverted(i) ? null : total.times(next);
            }
            return total;
        }
        return null;
    }

    /** Returns {@code a - b}, if that is the same integer whatever the names hold; or null. */
    public static @Nullable Long distance(Term a, Term b) {
        Affine difference = of(Terms.minus(a, b));
        return difference != null && difference.isConstant() ? difference.constant : null;
    }

    /** Returns a term with its indices collected: {@code f(n+(-1))} as {@code f(n-1)}. It is for showing. */
    public static Term tidy(Term term) {
        boolean holdsIndices = term instanceof Term.Call || term.is(Operator.RANGE);
        return Terms.mapParts(term, part -> {
            Affine index = holdsIndices ? of(part) : null;
            return index != null ? index.term() : tidy(part);
        });
    }

    private @Nullable Affine times(@Nullable Affine other) {
        if (other == null || !(isConstant() || other.isConstant())) {
            return null;
        }
        return isConstant() ? ZERO.plus(other, constant) : ZERO.plus(this, other.constant);
    }

    private @Nullable Affine plus(@Nullable Affine other, long times) {
        if (other == null) {
            return null;
        }
        Map<Term, Long> sum = new LinkedHashMap<>(multiples);
        boolean small = Math.abs(constant + times * other.constant) < LIMIT;
        for (Map.Entry<Term, Long> part : other.multiples.entrySet()) {
            long multiple = sum.getOrDefault(part.getKey(), 0L) + times * part.getValue();
            small &= Math.abs(multiple) < LIMIT;
            if (multiple == 0) {
                sum.remove(part.getKey());
            } else {
                sum.put(part.getKey(), multiple);
            }
        }
        return small ? new Affine(sum, constant + times * other.constant) : null;
    }

    /** Whether it has no name. */
    public boolean isConstant() {
        return multiples.isEmpty();
    }

    /** Whether it is this variable plus an integer. */
    public boolean follows(Binder variable) {
        return multiples.equals(Map.of(variable.term(), 1L));
    }

    /** Returns this with another integer. */
    public Affine withConstant(long other) {
        return new Affine(multiples, other);
    }

    /** Returns it as a term. */
    public Term term() {
        List<Term> summands = new ArrayList<>();
        multiples.forEach((name, multiple) -> {
            Term size = Math.abs(multiple) == 1 ? name : Terms.product(List.of(Terms.number(Math.abs(multiple)), name));
            summands.add(multiple < 0 ? Operator.NEGATE.of(size) : size);
        });
        if (constant != 0) {
            summands.add(
                    constant < 0 && !isConstant()
                            ? Operator.NEGATE.of(Terms.number(-constant))
                            : Terms.number(constant));
        }
        return Terms.sum(summands);
    }

    @Override
    public String toString() {
        return Printer.tight().print(term());
    }
}
