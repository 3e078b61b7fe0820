package org.taucheck.internal.exact.factoring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.work.Deadline;

/** Greatest common divisors of polynomials, up to a number. Nearly all are 1, which values at one point show. */
final class CommonDivisors {
    /** No polynomial along the way has more terms. */
    static final int MAX_TERMS = 20_000;

    private static final long PRIME = Integer.MAX_VALUE;

    private CommonDivisors() {}

    /** Returns a polynomial other than 0 without its numerical factor, and with a positive first term. */
    static Polynomial primitive(Polynomial polynomial) {
        return polynomial.withoutFactor(Polynomial.constant(polynomial.content().coefficient(0)));
    }

    /** Returns the coefficients of the powers of a variable, without those that are 0. */
    private static List<Polynomial> coefficients(Polynomial polynomial, int variable) {
        return IntStream.range(0, polynomial.size())
                .map(term -> polynomial.exponent(term, variable))
                .distinct()
                .mapToObj(power -> polynomial.coefficientOf(variable, power))
                .toList();
    }

    /** Returns the product of the factors that lack a variable. */
    static Polynomial contentIn(Polynomial polynomial, int variable) {
        return of(coefficients(polynomial, variable));
    }

    private static Polynomial of(List<Polynomial> all) {
        List<Polynomial> shortestFirst = new ArrayList<>(all);
        shortestFirst.sort(Comparator.comparingInt(Polynomial::size));
        Polynomial divisor = primitive(shortestFirst.get(0));
        for (int i = 1; i < shortestFirst.size() && divisor.degree() > 0; i++) {
            divisor = of(divisor, shortestFirst.get(i));
        }
        return divisor;
    }

    /**
     * Returns the greatest common divisor of two polynomials other than 0.
     *
     * @throws Fault if that takes too many terms
     */
    static Polynomial of(Polynomial a, Polynomial b) {
        Deadline.check();
        if (a.size() == 1 || b.size() == 1) {
            Polynomial first = a.content();
            Polynomial second = b.content();
            return Polynomial.term(
                    BigInteger.ONE,
                    IntStream.range(0, first.variableCount())
                            .map(variable -> variable < second.variableCount()
                                    ? Math.min(first.exponent(0, variable), second.exponent(0, variable))
                                    : 0)
                            .toArray());
        }
        BitSet possible = a.variables();
        possible.and(b.variables());
        long[] valuesOfA = termValues(a);
        long[] valuesOfB = termValues(b);
        for (int variable : possible.stream().toArray()) {
            possible.set(variable, mayShareRoot(image(a, valuesOfA, variable), image(b, valuesOfB, variable)));
        }
        if (possible.isEmpty()) {
            return Polynomial.ONE;
        }
        BitSet absent = a.variables();
        absent.or(b.variables());
        absent.andNot(possible);
        if (!absent.isEmpty()) {
            int variable = absent.nextSetBit(0);
            return of(Stream.of(a, b)
                    .flatMap(each -> coefficients(each, variable).stream())
                    .toList());
        }
        return byRemainders(a, b, possible.nextSetBit(0));
    }

    /** Euclid's algorithm in one variable, with the content taken out of each remainder. */
    private static Polynomial byRemainders(Polynomial a, Polynomial b, int variable) {
        Polynomial content = of(contentIn(a, variable), contentIn(b, variable));
        Polynomial dividend = withoutContent(a, variable);
        Polynomial rest = b;
        while (!rest.isZero()) {
            Polynomial divisor = withoutContent(rest, variable);
            int degree = divisor.degreeIn(variable);
            Polynomial leading = divisor.coefficientOf(variable, degree);
            rest = dividend;
            while (!rest.isZero() && rest.degreeIn(variable) >= degree) {
                int[] power = new int[variable + 1];
                power[variable] = rest.degreeIn(variable) - degree;
                Polynomial multiple = rest.coefficientOf(variable, rest.degreeIn(variable))
                        .times(Polynomial.term(BigInteger.ONE.negate(), power), MAX_TERMS);
                rest = rest.times(leading, MAX_TERMS).plus(divisor.times(multiple, MAX_TERMS));
            }
            dividend = divisor;
        }
        return dividend.times(content, MAX_TERMS);
    }

    /** Returns the product of the factors that have a variable. */
    static Polynomial withoutContent(Polynomial polynomial, int variable) {
        return primitive(Objects.requireNonNull(polynomial.dividedBy(contentIn(polynomial, variable))));
    }

    /** Returns the value of each term at a fixed point, modulo the prime. */
    private static long[] termValues(Polynomial polynomial) {
        long[] values = new long[polynomial.size()];
        Arrays.setAll(
                values,
                term -> polynomial
                        .coefficient(term)
                        .mod(BigInteger.valueOf(PRIME))
                        .longValue());
        polynomial.variables().stream().forEach(variable -> {
            long coordinate = new SplittableRandom(variable).nextLong(2, PRIME);
            for (int term = 0; term < values.length; term++) {
                for (int left = polynomial.exponent(term, variable); left > 0; left--) {
                    values[term] = values[term] * coordinate % PRIME;
                }
            }
        });
        return values;
    }

    /** Returns the coefficients of a polynomial on the line through that point along which one variable runs. */
    private static long[] image(Polynomial polynomial, long[] termValues, int variable) {
        long[] image = new long[polynomial.degreeIn(variable) + 1];
        for (int term = 0; term < termValues.length; term++) {
            int power = polynomial.exponent(term, variable);
            image[power] = (image[power] + termValues[term]) % PRIME;
        }
        return image;
    }

    /** A common factor keeps its degree in the images unless a leading coefficient vanishes, so "no" is certain. */
    private static boolean mayShareRoot(long[] a, long[] b) {
        if (a[a.length - 1] == 0 || b[b.length - 1] == 0) {
            return true;
        }
        long[] rest = a.length < b.length ? b : a;
        long[] divisor = a.length < b.length ? a : b;
        while (divisor.length > 1) {
            Deadline.check();
            int length = rest.length;
            while (length >= divisor.length) {
                long top = rest[length - 1];
                for (int power = 0; power < length; power++) {
                    int below = power - (length - divisor.length);
                    rest[power] = Math.floorMod(
                            rest[power] * divisor[divisor.length - 1] - (below < 0 ? 0 : top * divisor[below]), PRIME);
                }
                while (length > 0 && rest[length - 1] == 0) {
                    length--;
                }
            }
            long[] remainder = Arrays.copyOf(rest, length);
            rest = divisor;
            divisor = remainder;
        }
        return divisor.length == 0;
    }
}
