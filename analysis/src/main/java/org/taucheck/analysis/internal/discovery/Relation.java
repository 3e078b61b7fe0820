package org.taucheck.analysis.internal.discovery;

import java.util.List;
import java.util.function.IntFunction;
import org.taucheck.analysis.internal.algebra.Fraction;
import org.taucheck.analysis.internal.algebra.FractionText;
import org.taucheck.analysis.internal.algebra.Fractions;
import org.taucheck.analysis.internal.text.Formulae;

/**
 * A homogeneous relation with coefficients that are polynomials in the params and have no common factor.
 *
 * @param monomials each term's items
 * @param coefficients each term's coefficient as text, with its sign
 */
record Relation(List<List<Integer>> monomials, List<String> coefficients) {
    /** Clears the denominators of coefficients, the last of which is 1. */
    static Relation of(List<List<Integer>> monomials, List<Fraction> ratios, List<String> params) {
        Fractions ring = new Fractions(params.size(), Integer.MAX_VALUE);
        Fraction scale = ring.one();
        for (Fraction ratio : ratios) {
            Fraction scaled = ring.reduced(ring.multiply(ratio, scale));
            scale = scaled.isPolynomial()
                    ? scale
                    : ring.multiply(scale, Fraction.of(scaled.parts().get(1)));
        }
        boolean flip = ratios.get(0).numerator().leadingCoefficient().signum() < 0;
        Fraction factor = flip ? ring.negate(scale) : scale;
        FractionText text = new FractionText(params, true);
        return new Relation(
                monomials,
                ratios.stream()
                        .map(ratio -> text.factored(ring.reduced(ring.multiply(ratio, factor)), Integer.MAX_VALUE))
                        .toList());
    }

    /** Writes the relation, given the text of each item. */
    String text(IntFunction<String> item) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < monomials.size(); i++) {
            boolean negative = coefficients.get(i).startsWith("-");
            String size = coefficients.get(i).substring(negative ? 1 : 0);
            String product =
                    Formulae.product(monomials.get(i).stream().map(item::apply).toList());
            text.append(i == 0 ? (negative ? "-" : "") : negative ? " - " : " + ")
                    .append(size.equals("1") ? product : product.equals("1") ? size : size + "*" + product);
        }
        return text + " = 0";
    }
}
