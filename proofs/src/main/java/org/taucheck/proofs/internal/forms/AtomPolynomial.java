package org.taucheck.proofs.internal.forms;

import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.rings.RationalField;
import org.taucheck.internal.algebra.work.Deadline;
import org.taucheck.internal.exact.partial.Refusal;

/**
 * A polynomial in atoms, in which the square of a sign is 1. Unlike a {@link Polynomial} it needs no numbering of its
 * variables, so that it has one spelling, from which the keys of further atoms are made.
 *
 * @param terms the coefficients, none of which is 0; not to be changed
 */
public record AtomPolynomial(NavigableMap<PowerProduct, BigFraction> terms) implements Comparable<AtomPolynomial> {
    public static final AtomPolynomial ZERO = new AtomPolynomial(new TreeMap<>());
    public static final AtomPolynomial ONE = of(BigFraction.ONE);

    private static final int MOST_TERMS = 300_000;

    public static AtomPolynomial of(BigFraction number) {
        return number.signum() == 0 ? ZERO : new AtomPolynomial(new TreeMap<>(Map.of(PowerProduct.ONE, number)));
    }

    public static AtomPolynomial of(FormAtom atom) {
        return ONE.times(PowerProduct.of(atom), BigFraction.ONE);
    }

    static AtomPolynomial sum(Collection<AtomPolynomial> summands) {
        NavigableMap<PowerProduct, BigFraction> sum = new TreeMap<>();
        for (AtomPolynomial summand : summands) {
            if (sum.isEmpty()) {
                sum.putAll(summand.terms);
            } else {
                summand.terms.forEach((monomial, number) -> add(sum, monomial, number));
            }
            checkSize(sum);
        }
        return new AtomPolynomial(sum);
    }

    private static void add(Map<PowerProduct, BigFraction> into, PowerProduct monomial, BigFraction number) {
        into.merge(monomial, number, (a, b) -> {
            BigFraction sum = a.add(b);
            return sum.signum() == 0 ? null : sum;
        });
    }

    private static void checkSize(Map<PowerProduct, BigFraction> terms) {
        Deadline.check();
        Refusal.unless(terms.size() <= MOST_TERMS, "the identity of fixed size is too large to expand");
    }

    public int size() {
        return terms.size();
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    /** Returns the coefficient of the last term. There must be one. */
    public BigFraction leading() {
        return terms.lastEntry().getValue();
    }

    /** Whether it has terms, and their coefficients all have one sign. */
    public boolean hasOneSign() {
        return terms.values().stream().map(BigFraction::signum).distinct().count() == 1;
    }

    public AtomPolynomial plus(AtomPolynomial other) {
        return sum(size() >= other.size() ? List.of(this, other) : List.of(other, this));
    }

    /** Returns the product with a single term, whose number is not 0. */
    public AtomPolynomial times(PowerProduct monomial, BigFraction number) {
        NavigableMap<PowerProduct, BigFraction> product = new TreeMap<>();
        terms.forEach((own, coefficient) -> product.put(own.times(monomial), coefficient.multiply(number)));
        return new AtomPolynomial(product);
    }

    public AtomPolynomial times(AtomPolynomial other) {
        if (equals(ONE) || other.equals(ONE)) {
            return equals(ONE) ? other : this;
        }
        Map<PowerProduct, BigFraction> product = new HashMap<>();
        terms.forEach((a, x) -> {
            other.terms.forEach((b, y) -> add(product, a.times(b), x.multiply(y)));
            checkSize(product);
        });
        return new AtomPolynomial(new TreeMap<>(product));
    }

    public AtomPolynomial pow(int exponent) {
        if (exponent <= 1) {
            return exponent == 0 ? ONE : this;
        }
        AtomPolynomial half = pow(exponent / 2);
        return half.times(half).times(pow(exponent % 2));
    }

    /** Returns the quotient, or null if it is not exact. A sign in the divisor would upset the order of terms. */
    public @Nullable AtomPolynomial over(AtomPolynomial divisor) {
        if (divisor.atoms().stream().anyMatch(FormAtom::isSign)
                || (!isZero() && terms.firstKey().over(divisor.terms.firstKey()) == null)) {
            return null;
        }
        NavigableMap<PowerProduct, BigFraction> rest = new TreeMap<>(terms);
        NavigableMap<PowerProduct, BigFraction> quotient = new TreeMap<>();
        while (!rest.isEmpty()) {
            checkSize(quotient);
            PowerProduct monomial = rest.lastKey().over(divisor.terms.lastKey());
            if (monomial == null) {
                return null;
            }
            BigFraction number = rest.lastEntry().getValue().divide(divisor.leading());
            quotient.put(monomial, number);
            divisor.terms.forEach((own, coefficient) ->
                    add(rest, own.times(monomial), coefficient.multiply(number).negate()));
        }
        return new AtomPolynomial(quotient);
    }

    public Set<FormAtom> atoms() {
        Set<FormAtom> atoms = new TreeSet<>();
        terms.keySet().forEach(monomial -> atoms.addAll(monomial.atoms()));
        return atoms;
    }

    /** Returns the atom that it is, or null. */
    public @Nullable FormAtom asAtom() {
        boolean single = size() == 1 && terms.firstKey().degree() == 1 && terms.containsValue(BigFraction.ONE);
        return single ? terms.firstKey().atoms().get(0) : null;
    }

    /** Collects it as a polynomial in some atoms, with the others in its coefficients. */
    public NavigableMap<PowerProduct, AtomPolynomial> collected(Predicate<FormAtom> chosen) {
        NavigableMap<PowerProduct, AtomPolynomial> parts = new TreeMap<>();
        terms.forEach((monomial, number) -> parts.computeIfAbsent(
                        monomial.where(chosen), key -> new AtomPolynomial(new TreeMap<>()))
                .terms
                .put(monomial.where(chosen.negate()), number));
        return parts;
    }

    /** Returns a whole multiple of it as one of the engine's polynomials, in which the atoms have numbers below a count. */
    public Polynomial numbered(BigInteger multiple, ToIntFunction<FormAtom> numbers, int count) {
        List<Map.Entry<PowerProduct, BigFraction>> all = List.copyOf(terms.entrySet());
        return Polynomial.sum(all.size(), i -> {
            PowerProduct monomial = all.get(i).getKey();
            int[] exponents = new int[count];
            monomial.atoms().forEach(atom -> exponents[numbers.applyAsInt(atom)] = monomial.exponent(atom));
            return Polynomial.term(all.get(i).getValue().multiply(multiple).getNumerator(), exponents);
        });
    }

    /** Returns the greatest product of atoms that divides every term, which for 0 is 1. */
    public PowerProduct commonFactor() {
        return terms.keySet().stream().reduce(PowerProduct::gcd).orElse(PowerProduct.ONE);
    }

    public Value value() {
        return Value.of(this);
    }

    @Override
    public int compareTo(AtomPolynomial other) {
        int order = Integer.compare(size(), other.size());
        Iterator<Map.Entry<PowerProduct, BigFraction>> theirs =
                other.terms.entrySet().iterator();
        for (Iterator<Map.Entry<PowerProduct, BigFraction>> ours =
                        terms.entrySet().iterator();
                order == 0 && ours.hasNext(); ) {
            Map.Entry<PowerProduct, BigFraction> a = ours.next();
            Map.Entry<PowerProduct, BigFraction> b = theirs.next();
            order = a.getKey().compareTo(b.getKey());
            order = order != 0 ? order : a.getValue().compareTo(b.getValue());
        }
        return order;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" + ", "(", ")");
        terms.forEach((monomial, number) -> text.add(RationalField.format(number) + monomial));
        return text.toString();
    }
}
