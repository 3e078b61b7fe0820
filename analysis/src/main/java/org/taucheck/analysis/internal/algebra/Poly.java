package org.taucheck.analysis.internal.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.taucheck.analysis.internal.Deadline;
import org.taucheck.lattice.LimitException;

/** A polynomial with integer coefficients in a fixed number of variables. Immutable, unlike the library's own. */
public final class Poly {
    /** A product is formed in slices of about this many pairs of terms, with the limits checked between them. */
    private static final int PAIRS_PER_SLICE = 100_000;

    private final MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> terms;

    /** Takes one term: its coefficient and the exponent of each variable. The array must not be changed. */
    public interface TermVisitor {
        /** Takes the term, and returns whether to go on. */
        boolean visit(BigInteger coefficient, int[] exponents);
    }

    private Poly(MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> terms) {
        this.terms = terms;
    }

    /** Returns a single term. The exponents give the number of variables, which is at least 1. */
    public static Poly term(BigInteger coefficient, int[] exponents) {
        return new Poly(MultivariatePolynomial.zero(exponents.length, Rings.Z, MonomialOrder.GRLEX)
                .add(new Monomial<>(exponents.clone(), new cc.redberry.rings.bigint.BigInteger(coefficient))));
    }

    /** Returns an integer. */
    public static Poly constant(int variables, BigInteger value) {
        return term(value, new int[variables]);
    }

    /** Returns one variable. */
    public static Poly variable(int variables, int index) {
        int[] exponents = new int[variables];
        exponents[index] = 1;
        return term(BigInteger.ONE, exponents);
    }

    /** Returns the number of variables, used or not. */
    public int variables() {
        return terms.nVariables;
    }

    /** Returns the number of terms. */
    public int size() {
        return terms.size();
    }

    /** Whether it is 0. */
    public boolean isZero() {
        return terms.isZero();
    }

    /** Whether it is 1. */
    public boolean isOne() {
        return terms.isOne();
    }

    /** Whether it is an integer. */
    public boolean isConstant() {
        return terms.isConstant();
    }

    /** Returns the total degree. */
    public int degree() {
        return terms.degree();
    }

    /** Returns the degree in each variable. */
    public int[] degrees() {
        return terms.degrees();
    }

    /** Returns the coefficient of the first term. */
    public BigInteger leadingCoefficient() {
        return new BigInteger(terms.lc().toByteArray());
    }

    /** Visits the terms by falling degree, and within a degree as a dictionary would. */
    public void forEachTerm(TermVisitor visitor) {
        Iterator<Monomial<cc.redberry.rings.bigint.BigInteger>> descending = terms.descendingIterator();
        boolean more = true;
        while (more && descending.hasNext()) {
            Monomial<cc.redberry.rings.bigint.BigInteger> term = descending.next();
            more = visitor.visit(new BigInteger(term.coefficient.toByteArray()), term.exponents);
        }
    }

    /** Returns the sum. */
    public Poly plus(Poly other) {
        return size() >= other.size() ? new Poly(terms.clone().add(other.terms)) : other.plus(this);
    }

    /** Returns the negative. */
    public Poly negated() {
        return new Poly(terms.clone().negate());
    }

    /**
     * Returns the product.
     *
     * @throws LimitException if it has more than {@code maxTerms} terms along the way
     */
    public Poly times(Poly other, int maxTerms) {
        if (size() > other.size()) {
            return other.times(this, maxTerms);
        } else if (isOne() || isZero()) {
            return isOne() ? other : this;
        } else if ((long) degree() + other.degree() > Integer.MAX_VALUE) {
            throw new LimitException("a polynomial has a degree above 2^31");
        }
        MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> product = terms.createZero();
        MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> slice = terms.createZero();
        int left = size();
        for (Monomial<cc.redberry.rings.bigint.BigInteger> term : terms) {
            slice.add(term);
            if (--left == 0 || (long) slice.size() * other.size() >= PAIRS_PER_SLICE) {
                product = product.isZero() ? slice.multiply(other.terms) : product.add(slice.multiply(other.terms));
                slice = terms.createZero();
                checkSize(product.size(), maxTerms);
            }
        }
        return new Poly(product);
    }

    static void checkSize(int size, int maxTerms) {
        Deadline.check();
        if (size > maxTerms) {
            throw new LimitException("a polynomial has more than " + maxTerms + " terms (--max-terms)");
        }
    }

    /** Returns the quotient if the division is exact. It gives up at the first term that shows it is not. */
    public @Nullable Poly dividedBy(Poly divisor) {
        if (!isZero() && !terms.mt().dvDivisibleBy(divisor.terms.mt())) {
            return null;
        }
        MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> rest = terms.clone();
        MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> quotient = terms.createZero();
        while (!rest.isZero()) {
            Deadline.check();
            Monomial<cc.redberry.rings.bigint.BigInteger> next =
                    terms.monomialAlgebra.divideOrNull(rest.lt(), divisor.terms.lt());
            if (next == null) {
                return null;
            }
            quotient.add(next);
            rest.subtract(next, divisor.terms);
        }
        return new Poly(quotient);
    }

    /** Returns the greatest common divisor, with a positive first term. */
    public Poly gcd(Poly other) {
        Poly gcd = new Poly(MultivariateGCD.PolynomialGCD(terms.clone(), other.terms.clone()));
        return gcd.terms.signumOfLC() < 0 ? gcd.negated() : gcd;
    }

    /**
     * Splits a polynomial other than 0 into an integer, variables, and other factors with positive first terms, each
     * with its exponent. Those are nearly always irreducible if it has at most {@code mostTerms} terms.
     */
    public Map<Poly, Integer> factors(int mostTerms) {
        Map<Poly, Integer> factors = new LinkedHashMap<>();
        Monomial<cc.redberry.rings.bigint.BigInteger> common = terms.monomialContent();
        MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> rest =
                terms.clone().divideDegreeVectorOrNull(common).primitivePart();
        BigInteger content = leadingCoefficient().divide(new Poly(rest).leadingCoefficient());
        if (!content.equals(BigInteger.ONE)) {
            factors.put(constant(variables(), content), 1);
        }
        for (int variable = 0; variable < variables(); variable++) {
            if (common.exponents[variable] > 0) {
                factors.put(variable(variables(), variable), common.exponents[variable]);
            }
        }
        boolean small = rest.degree() > 1 && rest.size() <= mostTerms && rest.degree() <= mostTerms;
        if (!rest.isConstant()) {
            factors.putAll(small ? new Poly(rest).irreducibleFactors() : Map.of(new Poly(rest), 1));
        }
        return factors;
    }

    /**
     * Factors a primitive polynomial with a positive first term. The library fails on some inputs, and proofs rest on
     * the result, so it is multiplied back; if anything is amiss the polynomial stays whole.
     */
    private Map<Poly, Integer> irreducibleFactors() {
        Map<Poly, Integer> factors =
                new TreeMap<>(Comparator.comparingInt(Poly::degree).thenComparing(Poly::sortKey));
        try {
            var found = MultivariateFactorization.Factor(terms.clone().setOrdering(MonomialOrder.LEX));
            var product = terms.createOne();
            for (int i = 0; i < found.size(); i++) {
                var factor = found.get(i).setOrdering(MonomialOrder.GRLEX).primitivePart();
                factors.merge(new Poly(factor), found.getExponent(i), Integer::sum);
                for (int times = 0; times < found.getExponent(i); times++) {
                    product.multiply(factor);
                }
            }
            return product.equals(terms) ? factors : Map.of(this, 1);
        } catch (RuntimeException | AssertionError libraryFault) {
            return Map.of(this, 1);
        }
    }

    /** Sorts as the printed forms would, with earlier variables first. */
    private String sortKey() {
        StringBuilder key = new StringBuilder();
        forEachTerm((coefficient, exponents) -> {
            for (int exponent : exponents) {
                key.append((char) (Character.MAX_VALUE - exponent));
            }
            key.append(coefficient).append(' ');
            return true;
        });
        return key.toString();
    }

    /** Returns the coefficient of a power of one variable. */
    public Poly coefficient(int variable, int exponent) {
        return new Poly(terms.coefficientOf(variable, exponent));
    }

    /** Returns this with a polynomial in place of a variable. */
    public Poly substituted(int variable, Poly value, int maxTerms) {
        int degree = terms.degree(variable);
        Poly result = degree == 0 ? this : coefficient(variable, degree);
        for (int exponent = degree - 1; exponent >= 0; exponent--) {
            result = result.times(value, maxTerms).plus(coefficient(variable, exponent));
        }
        return result;
    }

    /** Returns this in other variables: variable i becomes {@code targets[i]}, where that is used at all. */
    public Poly renamed(int[] targets, int newVariables) {
        MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> renamed =
                MultivariatePolynomial.zero(newVariables, Rings.Z, MonomialOrder.GRLEX);
        for (Monomial<cc.redberry.rings.bigint.BigInteger> term : terms) {
            int[] exponents = new int[newVariables];
            for (int i = 0; i < targets.length; i++) {
                if (term.exponents[i] > 0) {
                    exponents[targets[i]] += term.exponents[i];
                }
            }
            renamed.add(new Monomial<>(exponents, term.coefficient));
        }
        return new Poly(renamed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Poly poly && terms.equals(poly.terms);
    }

    @Override
    public int hashCode() {
        return isZero()
                ? 0
                : 31 * size() + terms.lt().hashCode() + 961 * terms.mt().hashCode();
    }
}
