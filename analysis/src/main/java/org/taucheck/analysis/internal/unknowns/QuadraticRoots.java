package org.taucheck.analysis.internal.unknowns;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.taucheck.analysis.internal.formulae.AtomField;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.evaluator.circuit.Elementary;
import org.taucheck.internal.evaluator.circuit.TermRing;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/**
 * The two roots of a quadratic equation in one unknown.
 *
 * @param values their formulae; only one if they are irrational, since the claims cannot tell the two apart
 * @param irrational whether they need a square root that the claims do not have
 */
record QuadraticRoots(List<Term> values, boolean irrational) {
    static QuadraticRoots of(AtomField field, Polynomial equation, int x) {
        RationalFunctions ring = field.ring;
        RationalFunction twiceLeading =
                RationalFunction.of(equation.coefficientOf(x, 2).times(BigInteger.TWO));
        RationalFunction middle = RationalFunction.of(equation.coefficientOf(x, 1));
        RationalFunction twiceLast =
                RationalFunction.of(equation.coefficientOf(x, 0).times(BigInteger.TWO));
        RationalFunction discriminant =
                ring.factored(ring.subtract(ring.multiply(middle, middle), ring.multiply(twiceLeading, twiceLast)));
        BigInteger number = discriminant.coefficient().getNumerator();
        BigInteger square = squareFactor(number.abs());
        RationalFunction outside = ring.of(square);
        RationalFunction inside = ring.of(number.divide(square.pow(2)));
        for (Map.Entry<Polynomial, Integer> factor : discriminant.factors().entrySet()) {
            RationalFunction base = RationalFunction.of(factor.getKey());
            Term written = field.term(base);
            outside = ring.multiply(outside, ring.pow(base, factor.getValue() / 2));
            if (factor.getValue() % 2 != 0 && SiteAtoms.calls(written, "exp")) {
                Term half = field.term(ring.divide(field.of(written.part(0)), ring.of(2)));
                outside = ring.multiply(outside, field.of(written.withParts(List.of(half))));
            } else if (factor.getValue() % 2 != 0) {
                inside = ring.multiply(inside, base);
            }
        }
        Term root = inside.equals(ring.one()) ? Terms.ONE : Elementary.SQRT.of(field.term(inside));
        boolean known = root.equals(Terms.ONE)
                || field.atoms().stream().anyMatch(atom -> atom.toString().equals(root.toString()));
        TermRing terms = new TermRing();
        Term offset = terms.multiply(field.term(ring.divide(outside, twiceLeading)), root);
        Term centre = field.term(ring.divide(ring.negate(middle), twiceLeading));
        List<Term> both = List.of(terms.add(centre, offset), terms.subtract(centre, offset));
        return new QuadraticRoots(known ? both : both.subList(0, 1), !known);
    }

    /** Returns a number whose square divides this one: its root, or else what the small primes give. */
    private static BigInteger squareFactor(BigInteger number) {
        if (number.sqrt().pow(2).equals(number)) {
            return number.max(BigInteger.ONE).sqrt();
        }
        return IntStream.range(2, 100)
                .mapToObj(BigInteger::valueOf)
                .filter(factor -> number.mod(factor.pow(2)).signum() == 0)
                .findFirst()
                .map(factor -> factor.multiply(squareFactor(number.divide(factor.pow(2)))))
                .orElse(BigInteger.ONE);
    }
}
