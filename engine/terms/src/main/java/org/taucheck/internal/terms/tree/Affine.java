package org.taucheck.internal.terms.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.linear.AffineForm;

/**
 * An index such as {@code 2*n-1}: whole multiples of names, and an integer. A name is a variable, or a symbol without
 * arguments.
 */
public final class Affine extends AffineForm<Term, Affine> {
    /** Keeps the arithmetic here far from overflow. */
    private static final long LIMIT = 1L << 30;

    /** Takes each name's multiple, in the order written; none is 0. */
    public Affine(Map<Term, Long> multiples, long constant) {
        super(multiples, constant);
    }

    @Override
    protected Affine with(Map<Term, Long> multiples, long constant) {
        return new Affine(multiples, constant);
    }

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
            Affine negated = of(term.part(0));
            return negated == null ? null : small(negated.times(-1));
        } else if (term instanceof Term.Chain chain) {
            Affine total = of(chain.part(0));
            for (int i = 1; i < chain.parts().size() && total != null; i++) {
                Affine next = of(chain.part(i));
                if (next == null) {
                    return null;
                }
                total = small(
                        chain instanceof Term.Sum
                                ? total.plus(next, chain.isInverted(i) ? -1 : 1)
                                : chain.isInverted(i) ? null : total.times(next));
            }
            return total;
        }
        return null;
    }

    /** Returns {@code a - b}, if that is the same integer whatever the names hold; or null. */
    public static @Nullable Long distance(Term a, Term b) {
        Affine difference = of(Terms.minus(a, b));
        return difference != null && difference.isConstant() ? difference.constant() : null;
    }

    /** Returns a term with its indices collected: {@code f(n+(-1))} as {@code f(n-1)}. It is for showing. */
    public static Term tidy(Term term) {
        boolean holdsIndices = term instanceof Term.Call || term.is(Operator.RANGE);
        return Terms.mapParts(term, part -> {
            Affine index = holdsIndices ? of(part) : null;
            return index != null ? index.term() : tidy(part);
        });
    }

    private static @Nullable Affine small(@Nullable Affine form) {
        return form != null && form.isWithin(LIMIT) ? form : null;
    }

    /** Whether it is this variable plus an integer. */
    public boolean follows(Binder variable) {
        return multiples().equals(Map.of(variable.term(), 1L));
    }

    /** Returns it as a term. */
    public Term term() {
        List<Term> summands = new ArrayList<>();
        multiples().forEach((name, multiple) -> {
            Term size = Math.abs(multiple) == 1 ? name : Terms.product(List.of(Terms.number(Math.abs(multiple)), name));
            summands.add(multiple < 0 ? Operator.NEGATE.of(size) : size);
        });
        long constant = constant();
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
