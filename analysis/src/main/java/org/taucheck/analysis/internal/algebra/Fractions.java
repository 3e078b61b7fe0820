package org.taucheck.analysis.internal.algebra;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.taucheck.lattice.DivisionByZeroException;
import org.taucheck.lattice.LimitException;
import org.taucheck.lattice.Ring;
import org.taucheck.lattice.internal.Symbolic;

/**
 * The rational functions in some variables, under a limit on terms. Equal functions need not be equal objects until
 * they are {@link #reduced}. The ring belongs to one thread.
 */
public final class Fractions implements Ring<Fraction>, Symbolic {
    /** Larger divisors are not factored, which is slow; they then cancel only as a whole. */
    private static final int MOST_TERMS_FACTORED = 200;

    private static final int MAX_COEFFICIENT_BITS = 1 << 22;

    private final int variables;
    private final int maxTerms;
    private final Map<Poly, Map<Poly, Integer>> factored = new HashMap<>();

    /** A polynomial with more than {@code maxTerms} terms ends in a {@link LimitException}. */
    public Fractions(int variables, int maxTerms) {
        this.variables = Math.max(1, variables);
        this.maxTerms = maxTerms;
    }

    /** Returns one variable. */
    public Fraction variable(int index) {
        return Fraction.of(Poly.variable(variables, index));
    }

    @Override
    public Fraction of(BigInteger integer) {
        return Fraction.of(Poly.constant(variables, integer));
    }

    @Override
    public Fraction add(Fraction a, Fraction b) {
        Map<Poly, Integer> common = new LinkedHashMap<>(a.divisors());
        b.divisors().forEach((factor, exponent) -> common.merge(factor, exponent, Math::max));
        Poly sum = over(a, common).plus(over(b, common));
        Poly.checkSize(sum.size(), maxTerms);
        // A factor that the two have to different powers divides one summand only, and so not the sum.
        Poly numerator = cancel(
                sum,
                common,
                factor -> Objects.equals(a.divisors().get(factor), b.divisors().get(factor)));
        return new Fraction(numerator, sum.isZero() ? Map.of() : common);
    }

    private Poly over(Fraction a, Map<Poly, Integer> denominator) {
        Poly missing = Poly.constant(variables, BigInteger.ONE);
        for (Map.Entry<Poly, Integer> factor : denominator.entrySet()) {
            int exponent = factor.getValue() - a.divisors().getOrDefault(factor.getKey(), 0);
            missing = exponent == 0 ? missing : missing.times(power(factor.getKey(), exponent), maxTerms);
        }
        return a.numerator().times(missing, maxTerms);
    }

    private Poly power(Poly base, int exponent) {
        return pow(Fraction.of(base), BigInteger.valueOf(exponent)).numerator();
    }

    /** Divides the chosen factors out of a numerator as often as they go, and takes them off the divisors. */
    private static Poly cancel(Poly numerator, Map<Poly, Integer> divisors, Predicate<Poly> chosen) {
        Poly rest = numerator;
        for (Map.Entry<Poly, Integer> factor : divisors.entrySet()) {
            while (factor.getValue() > 0 && !rest.isZero() && chosen.test(factor.getKey())) {
                Poly quotient = rest.dividedBy(factor.getKey());
                if (quotient == null) {
                    break;
                }
                rest = quotient;
                factor.setValue(factor.getValue() - 1);
            }
        }
        divisors.values().removeIf(exponent -> exponent == 0);
        return rest;
    }

    @Override
    public Fraction negate(Fraction a) {
        return new Fraction(a.numerator().negated(), a.divisors());
    }

    @Override
    public Fraction multiply(Fraction a, Fraction b) {
        Map<Poly, Integer> ofA = new LinkedHashMap<>(a.divisors());
        Map<Poly, Integer> ofB = new LinkedHashMap<>(b.divisors());
        Poly product =
                cancel(a.numerator(), ofB, factor -> true).times(cancel(b.numerator(), ofA, factor -> true), maxTerms);
        if (!product.isZero() && product.leadingCoefficient().bitLength() > MAX_COEFFICIENT_BITS) {
            throw new LimitException("a coefficient has more than " + MAX_COEFFICIENT_BITS + " bits");
        }
        ofB.forEach((factor, exponent) -> ofA.merge(factor, exponent, Fractions::addExponents));
        return new Fraction(product, product.isZero() ? Map.of() : ofA);
    }

    private static int addExponents(int a, int b) {
        if ((long) a + b > Integer.MAX_VALUE) {
            throw new LimitException("a polynomial has a degree above 2^31");
        }
        return a + b;
    }

    @Override
    public Fraction inverse(Fraction a) {
        if (isZero(a)) {
            throw new DivisionByZeroException();
        }
        boolean negative = a.numerator().leadingCoefficient().signum() < 0;
        Poly numerator = over(of(negative ? -1 : 1), a.divisors());
        Poly divisor = negative ? a.numerator().negated() : a.numerator();
        return new Fraction(numerator, factored.computeIfAbsent(divisor, whole -> whole.factors(MOST_TERMS_FACTORED)));
    }

    @Override
    public boolean isZero(Fraction a) {
        return a.numerator().isZero();
    }

    /** Returns the same function in lowest terms, with its denominator multiplied out into one factor. */
    public Fraction reduced(Fraction a) {
        Poly denominator = over(one(), a.divisors());
        Poly gcd = a.isPolynomial() ? denominator : a.numerator().gcd(denominator);
        Poly rest = Objects.requireNonNull(denominator.dividedBy(gcd));
        Poly numerator = gcd.isOne()
                ? a.numerator()
                : Objects.requireNonNull(a.numerator().dividedBy(gcd));
        return new Fraction(numerator, rest.isOne() ? Map.of() : Map.of(rest, 1));
    }

    /** Returns a function with each of its polynomials replaced by its image under a ring homomorphism. */
    public Fraction mapped(Fraction a, UnaryOperator<Poly> image) {
        Fraction result = Fraction.of(image.apply(a.numerator()));
        for (Map.Entry<Poly, Integer> factor : a.divisors().entrySet()) {
            result = multiply(result, pow(Fraction.of(image.apply(factor.getKey())), -factor.getValue()));
        }
        return result;
    }
}
