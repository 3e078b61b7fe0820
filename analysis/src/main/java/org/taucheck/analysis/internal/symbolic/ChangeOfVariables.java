package org.taucheck.analysis.internal.symbolic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.taucheck.analysis.internal.algebra.Fraction;
import org.taucheck.analysis.internal.algebra.Fractions;
import org.taucheck.analysis.internal.algebra.Poly;
import org.taucheck.lattice.LimitException;

/**
 * Makes matrix entries into variables. If an entry is x + r, where r is free of the variable x, then putting x - r for
 * x is an automorphism of the field of rational functions. So a residual is zero afterwards exactly if it was before,
 * and that entry is now just x. An evolved Pfaffian becomes as cheap as the one it started from.
 */
final class ChangeOfVariables {
    private static final int MOST_TERMS_FACTORED = 200;

    /** The entries may grow on the way, before the old variables cancel. */
    private static final int GROWTH_ALLOWED = 30;

    private final Fractions ring;
    private final List<Fraction> values;
    private final BitSet taken = new BitSet();
    private final int maxTerms;

    private ChangeOfVariables(Fractions ring, List<Fraction> values) {
        this.ring = ring;
        this.values = new ArrayList<>(values);
        this.maxTerms = GROWTH_ALLOWED * size(values);
    }

    /** Returns the values in new variables, taking the entries in the given order; or as they are, if that is smaller. */
    static List<Fraction> simplify(Fractions ring, List<Fraction> values, List<Integer> order) {
        ChangeOfVariables change = new ChangeOfVariables(ring, values);
        try {
            for (int index : order) {
                if (change.values.get(index).isPolynomial()) {
                    change.makeVariable(change.values.get(index).numerator());
                }
            }
            order.forEach(change::makeFactorsVariables);
        } catch (LimitException e) {
            return values;
        }
        return size(change.values) <= size(values) ? change.values : values;
    }

    private static int size(List<Fraction> values) {
        return values.stream().mapToInt(Fraction::size).sum();
    }

    /** A Gram-type step adds a product of linear forms to an entry, and those forms are no entries themselves. */
    private void makeFactorsVariables(int index) {
        boolean changed = true;
        while (changed) {
            Poly old = partInOldVariables(values.get(index).numerator());
            changed = false;
            if (old.size() > 1 && old.degree() > 1 && old.size() <= MOST_TERMS_FACTORED) {
                for (Poly factor : old.factors(MOST_TERMS_FACTORED).keySet()) {
                    changed = changed || (factor.degree() == 1 && makeVariable(factor));
                }
            }
        }
    }

    private Poly partInOldVariables(Poly polynomial) {
        Poly[] part = {ring.zero().numerator()};
        polynomial.forEachTerm((coefficient, exponents) -> {
            if (IntStream.range(0, exponents.length).anyMatch(i -> exponents[i] > 0 && !taken.get(i))) {
                part[0] = part[0].plus(Poly.term(coefficient, exponents));
            }
            return part[0].size() <= MOST_TERMS_FACTORED;
        });
        return part[0];
    }

    private boolean makeVariable(Poly entry) {
        int[] degrees = entry.degrees();
        for (int x = degrees.length - 1; x >= 0; x--) {
            Poly sign = degrees[x] == 1 && !taken.get(x) ? entry.coefficient(x, 1) : null;
            if (sign != null && (sign.isOne() || sign.negated().isOne())) {
                taken.set(x);
                Poly rest = entry.coefficient(x, 0);
                if (!rest.isZero()) {
                    substitute(
                            x, ring.variable(x).numerator().plus(rest.negated()).times(sign, maxTerms));
                }
                return true;
            }
        }
        return false;
    }

    private void substitute(int x, Poly value) {
        values.replaceAll(old -> old.parts().stream().allMatch(part -> part.degrees()[x] == 0)
                ? old
                : ring.mapped(old, part -> part.substituted(x, value, maxTerms)));
        if (size(values) > maxTerms) {
            throw new LimitException("the change of variables makes the entries larger");
        }
    }
}
