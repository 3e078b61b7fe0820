package org.taucheck.analysis.internal.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.polynomials.Factoriser;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.algebra.work.Deadline;

/**
 * Factors and common divisors from the Rings library. It fails on some inputs, and proofs rest on the results, so each
 * is multiplied back; if anything is amiss the polynomial stays whole. The library cannot be interrupted, so it is
 * handed only what it is likely to finish in a moment, and is abandoned if it does not.
 */
public final class Algebra implements Factoriser {
    private static final int MOST_TERMS_FACTORED = 400;
    private static final int HIGHEST_DEGREE_FACTORED = 400;
    private static final int MOST_TERMS_IN_GCD = 200_000;
    private static final int HIGHEST_DEGREE_IN_GCD = 2_000;

    /** Up to this degree in each variable, the library has few ways to put the factors modulo a prime together. */
    private static final int HIGHEST_SAFE_DEGREE = 24;

    /** Up to this degree and size, a thread would cost as much as the factoring. */
    private static final int TINY_DEGREE = 8;

    private static final int TINY_SIZE = 40;
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration PATIENCE_AT_HIGH_DEGREE = Duration.ofSeconds(2);

    /** Opens when the call that was last given up ends. Until then it keeps a core, so no other is risked. */
    private static volatile CountDownLatch stray = new CountDownLatch(0);

    private final Function<Polynomial, Map<Polynomial, Integer>> library;
    private final Set<Polynomial> unsplit = new HashSet<>();

    /** It belongs to one thread. */
    public Algebra() {
        this(Algebra::byTheLibrary);
    }

    Algebra(Function<Polynomial, Map<Polynomial, Integer>> library) {
        this.library = library;
    }

    /** Returns the rational functions in which divisors are factored, under a limit on terms. */
    public static RationalFunctions field(int maxTerms) {
        return new RationalFunctions(maxTerms, new Algebra());
    }

    @Override
    public Map<Polynomial, Integer> factors(Polynomial polynomial) {
        if (polynomial.size() > MOST_TERMS_FACTORED) {
            return Map.of(polynomial, 1);
        }
        Deadline.check();
        Map<Polynomial, Integer> factors = new LinkedHashMap<>();
        Polynomial rest = isOfHighDegree(polynomial) && polynomial.degree() <= HIGHEST_DEGREE_FACTORED
                ? CyclotomicFactors.splitOff(polynomial, HIGHEST_SAFE_DEGREE, factors)
                : polynomial;
        if (rest.degree() > 0) {
            Map<Polynomial, Integer> found =
                    rest.size() > MOST_TERMS_FACTORED || rest.degree() > HIGHEST_DEGREE_FACTORED
                            ? Map.of()
                            : inTime(rest);
            if (new RationalFunctions(Integer.MAX_VALUE, Factoriser.NONE)
                    .numerator(new RationalFunction(BigFraction.ONE, found))
                    .equals(rest)) {
                factors.putAll(found);
            } else {
                unsplit.add(rest);
                factors.put(rest, 1);
            }
        }
        return factors;
    }

    /** Whether a factor of a polynomial of at most 400 terms was left whole without being shown irreducible. */
    public boolean gaveUpOn(Polynomial factor) {
        return unsplit.contains(factor);
    }

    private static boolean isOfHighDegree(Polynomial polynomial) {
        return polynomial.degree() > HIGHEST_SAFE_DEGREE
                && polynomial.variables().stream().anyMatch(x -> polynomial.degreeIn(x) > HIGHEST_SAFE_DEGREE);
    }

    /** Returns the library's factors, or none if it takes too long. */
    private Map<Polynomial, Integer> inTime(Polynomial polynomial) {
        boolean risky = isOfHighDegree(polynomial);
        if (polynomial.degree() <= TINY_DEGREE && polynomial.size() <= TINY_SIZE) {
            return library.apply(polynomial);
        } else if (risky && stray.getCount() > 0) {
            return Map.of();
        }
        CountDownLatch ended = new CountDownLatch(1);
        Map<Polynomial, Integer> found = new LinkedHashMap<>();
        boolean finished = Deadline.run(risky ? PATIENCE_AT_HIGH_DEGREE : PATIENCE, () -> {
            try {
                found.putAll(library.apply(polynomial));
            } finally {
                ended.countDown();
            }
        });
        if (!finished) {
            stray = ended;
        }
        return finished ? found : Map.of();
    }

    /** Returns no factors if the library fails. */
    private static Map<Polynomial, Integer> byTheLibrary(Polynomial polynomial) {
        int[] variables = polynomial.variables().stream().toArray();
        Map<Polynomial, Integer> factors = new LinkedHashMap<>();
        try {
            var found = MultivariateFactorization.Factor(toLibrary(polynomial, variables));
            for (int i = 0; i < found.size(); i++) {
                factors.merge(fromLibrary(found.get(i), variables), found.getExponent(i), Integer::sum);
            }
        } catch (RuntimeException | AssertionError libraryFault) {
            Deadline.check();
            return Map.of();
        }
        return factors;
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
            Deadline.check();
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
}
