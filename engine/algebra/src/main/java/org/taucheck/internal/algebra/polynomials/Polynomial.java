package org.taucheck.internal.algebra.polynomials;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.faults.Fault;
import org.taucheck.internal.algebra.faults.Limit;
import org.taucheck.internal.algebra.work.Deadline;

/**
 * A sparse polynomial with integer coefficients in variables numbered from 0. Its terms run by falling degree, and
 * within a degree as in a dictionary. Immutable. Long operations notice an interrupt.
 */
public final class Polynomial {
    /** The polynomial 0. */
    public static final Polynomial ZERO = new Polynomial(Packing.of(0, 0), new long[0], new BigInteger[0]);

    /** The polynomial 1. */
    public static final Polynomial ONE = constant(BigInteger.ONE);

    private final Packing packing;
    private final long[] monomials;
    private final BigInteger[] coefficients;

    /** Both are found when first needed; 0 stands for not yet, and the count is stored plus one. */
    private int hash;

    private int variableCount;

    Polynomial(Packing packing, long[] monomials, BigInteger[] coefficients) {
        this.packing = packing;
        this.monomials = monomials;
        this.coefficients = coefficients;
    }

    /** Returns a single term, given the exponent of each variable. */
    public static Polynomial term(BigInteger coefficient, int... exponents) {
        long degree = 0;
        for (int exponent : exponents) {
            degree += exponent;
        }
        Packing packing = Packing.of(degree, exponents.length);
        long[] monomial = new long[packing.words];
        for (int variable = 0; variable < exponents.length; variable++) {
            packing.raise(monomial, 0, variable, exponents[variable]);
        }
        return coefficient.signum() == 0 ? ZERO : new Polynomial(packing, monomial, new BigInteger[] {coefficient});
    }

    /** Returns an integer. */
    public static Polynomial constant(BigInteger value) {
        return term(value);
    }

    /** Returns one variable. */
    public static Polynomial variable(int index) {
        int[] exponents = new int[index + 1];
        exponents[index] = 1;
        return term(BigInteger.ONE, exponents);
    }

    /** Returns the sum of {@code count} polynomials, added by halves so that no term is copied often. */
    public static Polynomial sum(int count, IntFunction<Polynomial> summand) {
        return sum(0, count, summand, Integer.MAX_VALUE);
    }

    private static Polynomial sum(int from, int to, IntFunction<Polynomial> summand, int maxTerms) {
        if (to - from <= 1) {
            return from == to ? ZERO : summand.apply(from);
        }
        int middle = (from + to) >>> 1;
        return sum(from, middle, summand, maxTerms)
                .plus(sum(middle, to, summand, maxTerms))
                .within(maxTerms);
    }

    /** Returns this, or throws {@link Fault} if it has more terms than the limit. */
    public Polynomial within(int maxTerms) {
        Deadline.check();
        if (size() > maxTerms) {
            throw Fault.limit(
                    Limit.TERMS, "a polynomial has more than " + maxTerms + " terms (" + Limit.TERMS.control() + ")");
        }
        return this;
    }

    /** Returns the number of terms. */
    public int size() {
        return coefficients.length;
    }

    /** Whether it is 0. */
    public boolean isZero() {
        return size() == 0;
    }

    /** Returns the total degree, which for 0 is 0. */
    public int degree() {
        return isZero() ? 0 : packing.get(monomials, 0, -1);
    }

    /** Returns the coefficient of a term. */
    public BigInteger coefficient(int term) {
        return coefficients[term];
    }

    /** Returns the exponent of a variable in a term. */
    public int exponent(int term, int variable) {
        return packing.get(monomials, term, variable);
    }

    /** Returns the exponents in a term of the first {@code count} variables. */
    public int[] exponents(int term, int count) {
        int[] exponents = new int[count];
        for (int variable = 0; variable < count; variable++) {
            exponents[variable] = exponent(term, variable);
        }
        return exponents;
    }

    /** Returns the variables that occur. */
    public BitSet variables() {
        long[] union = new long[packing.words];
        for (int at = 0; at < size() * packing.words; at += packing.words) {
            for (int word = 0; word < union.length; word++) {
                union[word] |= monomials[at + word];
            }
        }
        BitSet variables = new BitSet();
        for (int variable = 0; variable < packing.capacity(); variable++) {
            variables.set(variable, packing.get(union, 0, variable) != 0);
        }
        return variables;
    }

    /** Returns one more than the last variable that occurs. */
    public int variableCount() {
        if (variableCount == 0) {
            variableCount = variables().length() + 1;
        }
        return variableCount - 1;
    }

    /** Returns the degree in one variable. */
    public int degreeIn(int variable) {
        int degree = 0;
        for (int term = 0; term < size(); term++) {
            degree = Math.max(degree, exponent(term, variable));
        }
        return degree;
    }

    Packing packingWith(Polynomial other, long degree) {
        return packing.sameAs(other.packing) && degree < 1L << (packing.bits - 1)
                ? packing
                : Packing.of(degree, Math.max(variableCount(), other.variableCount()));
    }

    long[] monomialsIn(Packing other) {
        return packing.convert(monomials, size(), other);
    }

    /** Returns the sum. */
    public Polynomial plus(Polynomial other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        Packing common = packingWith(other, Math.max(degree(), other.degree()));
        long[] a = monomialsIn(common);
        long[] b = other.monomialsIn(common);
        int words = common.words;
        long[] merged = new long[Math.multiplyExact(size() + other.size(), words)];
        BigInteger[] sums = new BigInteger[size() + other.size()];
        int count = 0;
        for (int i = 0, j = 0; i < size() || j < other.size(); ) {
            int order = i == size() ? -1 : j == other.size() ? 1 : common.compare(a, i, b, j);
            System.arraycopy(order > 0 ? a : b, (order > 0 ? i : j) * words, merged, count * words, words);
            sums[count] = order > 0
                    ? coefficients[i++]
                    : order < 0 ? other.coefficients[j++] : add(coefficients[i++], other.coefficients[j++]);
            count += order != 0 || sums[count].signum() != 0 ? 1 : 0;
        }
        return count == sums.length
                ? new Polynomial(common, merged, sums)
                : new Polynomial(common, Arrays.copyOf(merged, count * words), Arrays.copyOf(sums, count));
    }

    /** Most coefficients are tiny, and {@code valueOf} shares those. */
    static BigInteger add(BigInteger a, BigInteger b) {
        return a.bitLength() < 31 && b.bitLength() < 31 ? BigInteger.valueOf(a.longValue() + b.longValue()) : a.add(b);
    }

    static BigInteger multiply(BigInteger a, BigInteger b) {
        return a.bitLength() < 31 && b.bitLength() < 31
                ? BigInteger.valueOf(a.longValue() * b.longValue())
                : a.multiply(b);
    }

    /** Returns a multiple. */
    public Polynomial times(BigInteger factor) {
        if (factor.signum() == 0 || factor.equals(BigInteger.ONE)) {
            return factor.signum() == 0 ? ZERO : this;
        }
        BigInteger[] scaled = new BigInteger[size()];
        for (int term = 0; term < scaled.length; term++) {
            scaled[term] = multiply(coefficients[term], factor);
        }
        return new Polynomial(packing, monomials, scaled);
    }

    /**
     * Returns the product, by merging the multiples of the longer factor by each term of the shorter.
     *
     * @throws Fault if it has more than {@code maxTerms} terms along the way
     */
    public Polynomial times(Polynomial other, int maxTerms) {
        if (size() > other.size()) {
            return other.times(this, maxTerms);
        } else if (degree() == 0) {
            return isZero() ? ZERO : other.times(coefficients[0]);
        }
        Packing common = packingWith(other, (long) degree() + other.degree());
        long[] a = monomialsIn(common);
        long[] b = other.monomialsIn(common);
        return sum(
                0,
                size(),
                i -> new Polynomial(common, common.times(b, a, i), other.times(coefficients[i]).coefficients),
                maxTerms);
    }

    /** Returns the quotient if the division is exact, or else null. */
    public @Nullable Polynomial dividedBy(Polynomial divisor) {
        if (isZero() || divisor.degree() > degree()) {
            return isZero() ? ZERO : null;
        }
        return ExactDivision.quotient(this, divisor);
    }

    /** Returns the greatest term that divides every term, with the sign of the first. This must not be 0. */
    public Polynomial content() {
        BigInteger gcd = coefficients[0].abs();
        for (int term = 1; term < size() && !gcd.equals(BigInteger.ONE); term++) {
            gcd = gcd.gcd(coefficients[term]);
        }
        int[] least = exponents(size() - 1, packing.capacity());
        for (int variable = 0; variable < least.length; variable++) {
            for (int term = 0; term < size() && least[variable] > 0; term++) {
                least[variable] = Math.min(least[variable], exponent(term, variable));
            }
        }
        return term(coefficients[0].signum() < 0 ? gcd.negate() : gcd, least);
    }

    /** Returns this divided by a single term that divides it. */
    public Polynomial withoutFactor(Polynomial term) {
        long[] reciprocal = term.monomialsIn(packing).clone();
        for (int word = 0; word < reciprocal.length; word++) {
            reciprocal[word] = -reciprocal[word];
        }
        BigInteger divisor = term.coefficients[0];
        BigInteger[] quotients = divisor.abs().equals(BigInteger.ONE)
                ? times(divisor).coefficients
                : Arrays.stream(coefficients).map(each -> each.divide(divisor)).toArray(BigInteger[]::new);
        return new Polynomial(
                packing, term.degree() == 0 ? monomials : packing.times(monomials, reciprocal, 0), quotients);
    }

    /** Returns the sum of the terms whose indices meet a condition. */
    public Polynomial where(IntPredicate condition) {
        long[] kept = new long[monomials.length];
        BigInteger[] theirs = new BigInteger[size()];
        int count = 0;
        for (int term = 0; term < size(); term++) {
            if (condition.test(term)) {
                System.arraycopy(monomials, term * packing.words, kept, count * packing.words, packing.words);
                theirs[count++] = coefficients[term];
            }
        }
        return new Polynomial(packing, Arrays.copyOf(kept, count * packing.words), Arrays.copyOf(theirs, count));
    }

    /** Returns the coefficient of a power of one variable. */
    public Polynomial coefficientOf(int variable, int exponent) {
        Polynomial terms = where(term -> exponent(term, variable) == exponent);
        for (int term = 0; term < terms.size(); term++) {
            packing.raise(terms.monomials, term, variable, -exponent);
        }
        return terms;
    }

    /** Returns this with a polynomial in place of a variable. */
    public Polynomial substituted(int variable, Polynomial value, int maxTerms) {
        int degree = degreeIn(variable);
        Polynomial result = degree == 0 ? this : coefficientOf(variable, degree);
        for (int exponent = degree - 1; exponent >= 0; exponent--) {
            result = result.times(value, maxTerms).plus(coefficientOf(variable, exponent));
        }
        return result;
    }

    /** Returns this in other variables: each variable that occurs becomes the one that the function gives. */
    public Polynomial renamed(IntUnaryOperator target) {
        int[] used = variables().stream().toArray();
        int[] targets = Arrays.stream(used).map(target).toArray();
        Packing renamed = Packing.of(degree(), Arrays.stream(targets).max().orElse(-1) + 1);
        return sum(size(), term -> {
            long[] monomial = new long[renamed.words];
            for (int i = 0; i < used.length; i++) {
                renamed.raise(monomial, 0, targets[i], exponent(term, used[i]));
            }
            return new Polynomial(renamed, monomial, new BigInteger[] {coefficients[term]});
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Polynomial that) || !Arrays.equals(coefficients, that.coefficients)) {
            return false;
        }
        Packing common = packingWith(that, Math.max(degree(), that.degree()));
        return Arrays.equals(monomialsIn(common), that.monomialsIn(common));
    }

    /** Samples three terms, in a way that does not depend on the packing. */
    @Override
    public int hashCode() {
        if (hash == 0 && !isZero()) {
            int mixed = size();
            for (int term : new int[] {0, size() / 2, size() - 1}) {
                mixed = 31 * mixed + coefficients[term].hashCode();
                for (int variable = 0; variable < packing.capacity(); variable++) {
                    int exponent = exponent(term, variable);
                    mixed = exponent == 0 ? mixed : (mixed + 1021 * variable + exponent) * 0x9E3779B1;
                }
            }
            hash = mixed;
        }
        return hash;
    }

    @Override
    public String toString() {
        return IntStream.range(0, size())
                .mapToObj(term -> coefficients[term] + Arrays.toString(exponents(term, variableCount())))
                .collect(Collectors.joining(" + ", "(", ")"));
    }
}
