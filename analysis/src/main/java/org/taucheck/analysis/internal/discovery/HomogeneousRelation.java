package org.taucheck.analysis.internal.discovery;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.taucheck.analysis.internal.algebra.Algebra;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.terms.polynomials.PolynomialTerms;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/**
 * A homogeneous relation with coefficients that are polynomials in the params and have no common factor.
 *
 * @param monomials each term's items
 * @param coefficients each term's coefficient, factored
 */
record HomogeneousRelation(List<List<Integer>> monomials, List<Term> coefficients) {
    /** Clears the denominators of coefficients, the last of which is 1. */
    static HomogeneousRelation of(List<List<Integer>> monomials, List<RationalFunction> ratios, List<Term> params) {
        RationalFunctions ring = Algebra.field(Integer.MAX_VALUE);
        RationalFunction scale = ring.of(ratios.get(0).coefficient().signum());
        for (RationalFunction ratio : ratios) {
            scale = ring.divide(scale, ring.divisors(ring.reduced(ring.multiply(ratio, scale))));
        }
        PolynomialTerms writer = new PolynomialTerms(params, ring);
        List<Term> coefficients = new ArrayList<>();
        for (RationalFunction ratio : ratios) {
            coefficients.add(writer.factored(ring.multiply(ratio, scale)));
        }
        return new HomogeneousRelation(monomials, coefficients);
    }

    /** Returns the sum that is zero, given the term of each item. */
    Term sum(IntFunction<Term> item) {
        List<Term> summands = new ArrayList<>();
        for (int i = 0; i < monomials.size(); i++) {
            boolean negative = coefficients.get(i).is(Operator.NEGATE);
            Term product = Terms.collectedProduct(
                    monomials.get(i).stream().map(item::apply).toList());
            Term size = Terms.product(Stream.of(negative ? coefficients.get(i).part(0) : coefficients.get(i), product)
                    .filter(factor -> !factor.equals(Terms.ONE))
                    .toList());
            summands.add(negative ? Operator.NEGATE.of(size) : size);
        }
        return Terms.sum(summands);
    }
}
