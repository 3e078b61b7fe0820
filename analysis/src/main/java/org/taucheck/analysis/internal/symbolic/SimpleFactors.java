package org.taucheck.analysis.internal.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.terms.tree.Operator;
import org.taucheck.internal.terms.tree.Term;
import org.taucheck.internal.terms.tree.Terms;

/** Finds by trial the factors that product formulae are made of, in values too large for a general method. */
final class SimpleFactors {
    private static final int LARGE = 400;
    private static final int LARGEST_SHIFT = 40;
    private static final int TRIAL_DIVISORS = 1_000_000;

    private SimpleFactors() {}

    /** Returns the same function, with the factors such as x - y, 2x + 3, 1 - xy and 1 - x^5 split off its long ones. */
    static RationalFunction splitOff(RationalFunction function, RationalFunctions ring) {
        RationalFunction product = ring.of(function.coefficient());
        for (Map.Entry<Polynomial, Integer> factor : function.factors().entrySet()) {
            Polynomial rest = factor.getKey();
            for (Iterator<Polynomial> candidates = candidates(rest).iterator();
                    isLarge(rest) && candidates.hasNext(); ) {
                Polynomial divisor = candidates.next();
                for (Polynomial quotient = rest.dividedBy(divisor);
                        quotient != null;
                        quotient = rest.dividedBy(divisor)) {
                    product = ring.multiply(product, ring.pow(RationalFunction.of(divisor), factor.getValue()));
                    rest = quotient;
                }
            }
            product = ring.multiply(product, ring.pow(RationalFunction.of(rest), factor.getValue()));
        }
        return product;
    }

    private static boolean isLarge(Polynomial polynomial) {
        return polynomial.size() > LARGE || polynomial.degree() > LARGE;
    }

    private static List<Polynomial> candidates(Polynomial polynomial) {
        int[] variables = isLarge(polynomial) ? polynomial.variables().stream().toArray() : new int[0];
        List<Polynomial> candidates = new ArrayList<>();
        for (int v : variables) {
            Polynomial x = Polynomial.variable(v);
            for (int w : Arrays.stream(variables).filter(other -> other > v).toArray()) {
                for (int sign : new int[] {-1, 1}) {
                    Polynomial y = Polynomial.variable(w);
                    candidates.add(plus(x.times(y, Integer.MAX_VALUE), sign));
                    IntStream.rangeClosed(-2, 2)
                            .forEach(shift -> candidates.add(plus(x.plus(y.times(BigInteger.valueOf(sign))), shift)));
                }
            }
            for (int shift = 1; shift <= LARGEST_SHIFT; shift++) {
                Collections.addAll(candidates, plus(x, shift), plus(x, -shift));
                Collections.addAll(
                        candidates,
                        plus(x.times(BigInteger.TWO), 2 * shift - 1),
                        plus(x.times(BigInteger.TWO), 1 - 2 * shift));
            }
            candidates.addAll(cyclotomic(x));
        }
        return candidates;
    }

    private static Polynomial plus(Polynomial polynomial, int integer) {
        return polynomial.plus(Polynomial.constant(BigInteger.valueOf(integer)));
    }

    /** Each is what is left of x^n - 1 after the earlier ones. */
    private static List<Polynomial> cyclotomic(Polynomial x) {
        List<Polynomial> all = new ArrayList<>();
        Polynomial power = Polynomial.ONE;
        for (int n = 1; n <= 2 * LARGEST_SHIFT; n++) {
            power = power.times(x, Integer.MAX_VALUE);
            Polynomial rest = plus(power, -1);
            for (int d = 1; d < n; d++) {
                rest = n % d == 0 ? Objects.requireNonNull(rest.dividedBy(all.get(d - 1))) : rest;
            }
            all.add(rest);
        }
        return all;
    }

    /** Returns a number, or a list or a matrix with those in it, as products of primes below a million and what is left. */
    static Term ofNumbers(Term value) {
        if (value.is(Operator.LIST)
                || (value instanceof Term.Call call && call.symbol().name().equals("matrix"))) {
            return Terms.mapParts(value, SimpleFactors::ofNumbers);
        }
        if (!(value instanceof Term.Literal literal) || literal.value().signum() == 0) {
            return value;
        }
        List<Term> below = primes(literal.value().getDenominator());
        Term size = Terms.quotient(
                primes(literal.value().getNumerator().abs()), below.isEmpty() ? below : List.of(Terms.product(below)));
        return literal.value().signum() < 0 ? Operator.NEGATE.of(size) : size;
    }

    private static List<Term> primes(BigInteger number) {
        List<Term> powers = new ArrayList<>();
        BigInteger rest = number;
        for (long d = 2; d < TRIAL_DIVISORS && rest.compareTo(BigInteger.valueOf(d * d)) >= 0; d += d == 2 ? 1 : 2) {
            Deadline.check();
            BigInteger divisor = BigInteger.valueOf(d);
            int exponent = 0;
            for (; rest.mod(divisor).signum() == 0; exponent++) {
                rest = rest.divide(divisor);
            }
            if (exponent > 0) {
                powers.add(Terms.power(Terms.number(d), exponent));
            }
        }
        if (!rest.equals(BigInteger.ONE)) {
            powers.add(Terms.number(new BigFraction(rest)));
        }
        return powers;
    }
}
