package org.taucheck.analysis.internal.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.lattice.internal.arithmetic.Deadline;
import org.taucheck.lattice.internal.arithmetic.Factoriser;
import org.taucheck.lattice.internal.arithmetic.Polynomial;
import org.taucheck.lattice.internal.arithmetic.RationalFunction;
import org.taucheck.lattice.internal.arithmetic.RationalFunctions;

/**
 * Factors and common divisors from the Rings library. It fails on some inputs, and proofs rest on the results, so each
 * is multiplied back; if anything is amiss the polynomial stays whole. The library cannot be interrupted, so it is
 * handed only what it finishes in a moment.
 */
public final class Algebra implements Factoriser {
    private static final int MOST_TERMS_FACTORED = 400;
    private static final int MOST_TERMS_IN_GCD = 200_000;
    private static final int HIGHEST_DEGREE_IN_GCD = 2_000;

    private Algebra() {}

    /** Returns the rational functions in which divisors are factored, under a limit on terms. */
    public static RationalFunctions field(int maxTerms) {
        return new RationalFunctions(maxTerms, new Algebra());
    }

    @Override
    public Map<Polynomial, Integer> factors(Polynomial polynomial) {
        Map<Polynomial, Integer> whole = Map.of(polynomial, 1);
        if (polynomial.size() > MOST_TERMS_FACTORED || polynomial.degree() > MOST_TERMS_FACTORED) {
            return whole;
        }
        Deadline.check();
        int[] variables = polynomial.variables().stream().toArray();
        Map<Polynomial, Integer> factors = new LinkedHashMap<>();
        try {
            var found = MultivariateFactorization.Factor(toLibrary(polynomial, variables));
            for (int i = 0; i < found.size(); i++) {
                factors.merge(fromLibrary(found.get(i), variables), found.getExponent(i), Integer::sum);
            }
        } catch (RuntimeException | AssertionError libraryFault) {
            return whole;
        }
        Polynomial product = new RationalFunctions(Integer.MAX_VALUE, Factoriser.NONE)
                .numerator(new RationalFunction(BigFraction.ONE, factors));
        return product.equals(polynomial) ? factors : whole;
    }

    @Override
    public Polynomial commonDivisor(Polynomial a, Polynomial b) {
        if (a.dividedBy(b) != null) {
            return b;
        } else if (a.size() + b.size() > MOST_TERMS_IN_GCD
                || Math.max(a.degree(), b.degree()) > HIGHEST_DEGREE_IN_GCD) {
            return Polynomial.ONE;
        }
        BitSet used = a.variables();
        used.or(b.variables());
        int[] variables = used.stream().toArray();
        Polynomial gcd;
        try {
            gcd = fromLibrary(
                    MultivariateGCD.PolynomialGCD(toLibrary(a, variables), toLibrary(b, variables)), variables);
        } catch (RuntimeException | AssertionError libraryFault) {
            return Polynomial.ONE;
        }
        return a.dividedBy(gcd) != null && b.dividedBy(gcd) != null ? gcd : Polynomial.ONE;
    }

    private static MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> toLibrary(
            Polynomial polynomial, int[] variables) {
        var converted = MultivariatePolynomial.zero(variables.length, Rings.Z, MonomialOrder.LEX);
        for (int term = 0; term < polynomial.size(); term++) {
            int index = term;
            converted.add(new Monomial<>(
                    Arrays.stream(variables)
                            .map(variable -> polynomial.exponent(index, variable))
                            .toArray(),
                    new cc.redberry.rings.bigint.BigInteger(polynomial.coefficient(term))));
        }
        return converted;
    }

    /** Returns a polynomial without its content, and with a positive first term. */
    private static Polynomial fromLibrary(
            MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial, int[] variables) {
        var terms = new ArrayList<>(polynomial.collection());
        Polynomial converted = Polynomial.sum(
                        terms.size(),
                        i -> Polynomial.term(
                                new BigInteger(terms.get(i).coefficient.toByteArray()), terms.get(i).exponents))
                .renamed(variable -> variables[variable]);
        return converted.withoutFactor(converted.content());
    }

    /** Returns the factoriser itself. */
    public static Factoriser factoriser() {
        return new Algebra();
    }
}
