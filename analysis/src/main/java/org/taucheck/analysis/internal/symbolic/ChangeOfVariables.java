package org.taucheck.analysis.internal.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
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

    private final RationalFunctions ring;
    private final List<RationalFunction> values;
    private final BitSet taken = new BitSet();
    private final int maxTerms;

    private ChangeOfVariables(RationalFunctions ring, List<RationalFunction> values) {
        this.ring = ring;
        this.values = new ArrayList<>(values);
        this.maxTerms = GROWTH_ALLOWED * size(values);
    }

    /** Returns the values in new variables, taking the entries in the given order; or as they are, if that is smaller. */
    static List<RationalFunction> simplify(RationalFunctions ring, List<RationalFunction> values, List<Integer> order) {
        try {
            List<RationalFunction> expanded =
                    values.stream().map(ring::expanded).toList();
            ChangeOfVariables change = new ChangeOfVariables(ring, expanded);
            for (int index : order) {
                if (change.values.get(index).isPolynomial()) {
                    change.makeVariable(ring.numerator(change.values.get(index)));
                }
            }
            order.forEach(change::makeFactorsVariables);
            return size(change.values) <= size(expanded) ? change.values : expanded;
        } catch (LimitException e) {
            return values;
        }
    }

    private static int size(List<RationalFunction> values) {
        return values.stream().mapToInt(RationalFunction::size).sum();
    }

    /** A Gram-type step adds a product of linear forms to an entry, and those forms are no entries themselves. */
    private void makeFactorsVariables(int index) {
        boolean changed = true;
        while (changed) {
            Polynomial old = partInOldVariables(ring.numerator(values.get(index)));
            changed = false;
            if (old.size() > 1 && old.degree() > 1 && old.size() <= MOST_TERMS_FACTORED) {
                for (Polynomial factor :
                        ring.factored(RationalFunction.of(old)).factors().keySet()) {
                    changed = changed || (factor.degree() == 1 && makeVariable(factor));
                }
            }
        }
    }

    private Polynomial partInOldVariables(Polynomial polynomial) {
        BitSet old = polynomial.variables();
        old.andNot(taken);
        return polynomial.where(term -> old.stream().anyMatch(x -> polynomial.exponent(term, x) > 0));
    }

    private boolean makeVariable(Polynomial entry) {
        BitSet free = entry.variables();
        free.andNot(taken);
        for (int x = free.length() - 1; x >= 0; x = free.previousSetBit(x - 1)) {
            Polynomial sign = entry.degreeIn(x) == 1 ? entry.coefficientOf(x, 1) : null;
            if (sign != null && sign.degree() == 0 && sign.coefficient(0).abs().equals(BigInteger.ONE)) {
                taken.set(x);
                Polynomial rest = entry.coefficientOf(x, 0);
                if (!rest.isZero()) {
                    substitute(
                            x,
                            Polynomial.variable(x)
                                    .plus(rest.times(BigInteger.ONE.negate()))
                                    .times(sign, maxTerms));
                }
                return true;
            }
        }
        return false;
    }

    private void substitute(int x, Polynomial value) {
        values.replaceAll(old -> old.factors().keySet().stream().allMatch(part -> part.degreeIn(x) == 0)
                ? old
                : ring.expanded(ring.mapped(old, part -> part.substituted(x, value, maxTerms))));
        if (size(values) > maxTerms) {
            throw Fault.limit("the change of variables makes the entries larger");
        }
    }
}
