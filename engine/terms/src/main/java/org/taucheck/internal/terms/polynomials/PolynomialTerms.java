package org.taucheck.internal.terms.polynomials;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** Writes polynomials and rational functions as terms, given a term for each variable. */
public final class PolynomialTerms {
    private final List<Term> variables;
    private final RationalFunctions ring;

    /** The order of summands and factors depends only on that of the variables. */
    public PolynomialTerms(List<Term> variables, RationalFunctions ring) {
        this.variables = variables;
        this.ring = ring;
    }

    /** Returns a function in lowest terms, as a sum over a factored denominator if it has one. */
    public Term expanded(RationalFunction function) {
        RationalFunction reduced = ring.reduced(function);
        return over(List.of(sum(ring.numerator(reduced), Integer.MAX_VALUE)), ring.factored(ring.divisors(reduced)));
    }

    /** Returns a function in lowest terms as a product, such as {@code -2*(a+b)/lam}. */
    public Term factored(RationalFunction function) {
        return factored(function, Integer.MAX_VALUE);
    }

    /** As {@link #factored(RationalFunction)}, but a longer factor than given is cut short, and is then for reading only. */
    public Term factored(RationalFunction function, int mostTerms) {
        RationalFunction product = ring.factored(ring.reduced(function));
        Term size = over(factors(product.coefficient().getNumerator().abs(), product, 1, mostTerms), product);
        return product.coefficient().signum() < 0 ? Operator.NEGATE.of(size) : size;
    }

    private Term over(List<Term> above, RationalFunction function) {
        List<Term> below = factors(function.coefficient().getDenominator(), function, -1, Integer.MAX_VALUE);
        return Terms.quotient(above, below.isEmpty() ? below : List.of(Terms.product(below)));
    }

    /** Returns the number, and then the factors whose exponents have a sign: variables first, and sums by degree. */
    private List<Term> factors(BigInteger number, RationalFunction function, int sign, int mostTerms) {
        List<Term> factors = new ArrayList<>();
        if (!number.equals(BigInteger.ONE)) {
            factors.add(Terms.number(new BigFraction(number)));
        }
        function.factors().entrySet().stream()
                .filter(factor -> factor.getValue() * (long) sign > 0)
                .sorted(Map.Entry.comparingByKey(this::compare))
                .forEach(factor ->
                        factors.add(Terms.power(sum(factor.getKey(), mostTerms), Math.abs(factor.getValue()))));
        return factors;
    }

    private int compare(Polynomial a, Polynomial b) {
        int order = Integer.compare(a.size() == 1 ? 0 : a.degree(), b.size() == 1 ? 0 : b.degree());
        for (int term = 0; order == 0 && term < Math.min(a.size(), b.size()); term++) {
            order = Arrays.compare(b.exponents(term, variables.size()), a.exponents(term, variables.size()));
            order = order != 0 ? order : a.coefficient(term).compareTo(b.coefficient(term));
        }
        return order != 0 ? order : Integer.compare(a.size(), b.size());
    }

    /** Returns a polynomial as a sum. */
    public Term sum(Polynomial polynomial) {
        return sum(polynomial, Integer.MAX_VALUE);
    }

    private Term sum(Polynomial polynomial, int mostTerms) {
        List<Term> summands = new ArrayList<>();
        for (int term = 0; term < Math.min(mostTerms, polynomial.size()); term++) {
            Deadline.check();
            summands.add(monomial(
                    new BigFraction(polynomial.coefficient(term)), polynomial.exponents(term, variables.size())));
        }
        if (summands.size() < polynomial.size()) {
            summands.add(Terms.datum("... " + (polynomial.size() - summands.size()) + " more terms", List.of()));
        }
        return Terms.sum(summands);
    }

    /** Returns a number times powers of the variables, which may be negative. */
    public Term monomial(BigFraction coefficient, int[] exponents) {
        List<Term> above = new ArrayList<>();
        List<Term> below = new ArrayList<>();
        if (!coefficient.abs().equals(BigFraction.ONE)) {
            above.add(Terms.number(coefficient.abs()));
        }
        for (int i = 0; i < exponents.length; i++) {
            if (exponents[i] != 0) {
                (exponents[i] > 0 ? above : below).add(Terms.power(variables.get(i), Math.abs(exponents[i])));
            }
        }
        Term size = Terms.quotient(above, below.isEmpty() ? below : List.of(Terms.product(below)));
        return coefficient.signum() < 0 ? Operator.NEGATE.of(size) : size;
    }
}
