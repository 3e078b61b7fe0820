package org.taucheck.proofs.internal.forms;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.exact.partial.Refusal;

/**
 * A rational function of atoms. Division is formal: whoever divides must know that the divisor is not zero.
 *
 * @param numerator multiplied out
 * @param divisors the factors of the denominator, with their positive exponents; not to be changed
 */
public record Value(AtomPolynomial numerator, NavigableMap<AtomPolynomial, Integer> divisors) {
    public static final Value ZERO = of(AtomPolynomial.ZERO);
    public static final Value ONE = of(AtomPolynomial.ONE);

    private static final int HIGHEST_POWER = 2_000;

    public static Value of(AtomPolynomial polynomial) {
        return new Value(polynomial, Collections.emptyNavigableMap());
    }

    public static Value of(BigFraction number) {
        return of(AtomPolynomial.of(number));
    }

    public static Value of(long integer) {
        return of(new BigFraction(integer));
    }

    private static Value cancelled(AtomPolynomial numerator, Map<AtomPolynomial, Integer> divisors) {
        NavigableMap<AtomPolynomial, Integer> left = new TreeMap<>();
        AtomPolynomial rest = numerator;
        for (Map.Entry<AtomPolynomial, Integer> divisor : divisors.entrySet()) {
            for (int exponent = divisor.getValue(); exponent > 0 && !rest.isZero(); exponent--) {
                AtomPolynomial quotient = rest.over(divisor.getKey());
                if (quotient == null) {
                    left.put(divisor.getKey(), exponent);
                    break;
                }
                rest = quotient;
            }
        }
        return new Value(rest, left);
    }

    /** Returns the least common multiple of the denominators, by its factors. */
    public static NavigableMap<AtomPolynomial, Integer> commonDivisors(Collection<Value> values) {
        NavigableMap<AtomPolynomial, Integer> common = new TreeMap<>();
        values.forEach(
                value -> value.divisors.forEach((factor, exponent) -> common.merge(factor, exponent, Math::max)));
        return common;
    }

    /** Returns the numerator over a multiple of the denominator. */
    public AtomPolynomial numeratorOver(Map<AtomPolynomial, Integer> common) {
        AtomPolynomial missing = AtomPolynomial.ONE;
        for (Map.Entry<AtomPolynomial, Integer> factor : common.entrySet()) {
            missing = missing.times(factor.getKey().pow(factor.getValue() - divisors.getOrDefault(factor.getKey(), 0)));
        }
        return numerator.times(missing);
    }

    public static Value sum(Collection<Value> summands) {
        Map<Map<AtomPolynomial, Integer>, List<AtomPolynomial>> alike = new LinkedHashMap<>();
        summands.stream()
                .filter(summand -> !summand.isZero())
                .forEach(summand -> alike.computeIfAbsent(summand.divisors, key -> new ArrayList<>())
                        .add(summand.numerator));
        List<Value> groups = new ArrayList<>();
        alike.forEach((divisors, numerators) ->
                groups.add(new Value(AtomPolynomial.sum(numerators), new TreeMap<>(divisors))));
        Map<AtomPolynomial, Integer> common = commonDivisors(groups);
        return cancelled(
                AtomPolynomial.sum(groups.stream()
                        .map(group -> group.numeratorOver(common))
                        .toList()),
                common);
    }

    public static Value product(Collection<Value> factors) {
        return factors.stream().reduce(ONE, Value::times);
    }

    public Value plus(Value other) {
        return isZero() ? other : other.isZero() ? this : sum(List.of(this, other));
    }

    public Value minus(Value other) {
        return plus(other.negated());
    }

    public Value negated() {
        return new Value(numerator.times(PowerProduct.ONE, BigFraction.MINUS_ONE), divisors);
    }

    public Value times(Value other) {
        if (divisors.isEmpty() && other.divisors.isEmpty()) {
            return of(numerator.times(other.numerator));
        }
        Value a = cancelled(numerator, other.divisors);
        Value b = cancelled(other.numerator, divisors);
        AtomPolynomial product = a.numerator.times(b.numerator);
        NavigableMap<AtomPolynomial, Integer> below = new TreeMap<>(a.divisors);
        b.divisors.forEach((factor, exponent) -> below.merge(factor, exponent, Math::addExact));
        return product.isZero() ? ZERO : new Value(product, below);
    }

    public Value over(Value other) {
        return times(other.inverse());
    }

    public Value inverse() {
        Refusal.unless(!isZero(), "a divisor is zero");
        FactoredValue factors = FactoredValue.of(numerator);
        AtomPolynomial above =
                new Value(AtomPolynomial.of(factors.number().reciprocal()), new TreeMap<>()).numeratorOver(divisors);
        NavigableMap<AtomPolynomial, Integer> below = new TreeMap<>();
        for (Map.Entry<AtomPolynomial, Integer> factor : factors.powers().entrySet()) {
            FormAtom atom = factor.getKey().asAtom();
            if (atom != null && atom.isSign()) {
                above = above.times(factor.getKey().pow(factor.getValue()));
            } else {
                below.put(factor.getKey(), factor.getValue());
            }
        }
        return new Value(above, below);
    }

    public Value pow(long exponent) {
        Refusal.unless(
                -HIGHEST_POWER <= exponent && exponent <= HIGHEST_POWER, "an exponent is too large to multiply out");
        if (exponent <= 0) {
            return exponent == 0 ? ONE : inverse().pow(-exponent);
        }
        NavigableMap<AtomPolynomial, Integer> below = new TreeMap<>(divisors);
        below.replaceAll((factor, power) -> Math.multiplyExact(power, (int) exponent));
        return new Value(numerator.pow((int) exponent), below);
    }

    public boolean isZero() {
        return numerator.isZero();
    }

    /** Whether the difference is 0, which does not rest on how far the denominators were factored. */
    public boolean isSameAs(Value other) {
        return equals(other) || minus(other).isZero();
    }

    /** Returns the number that it is, or null. */
    public @Nullable BigFraction asNumber() {
        return atoms().isEmpty() ? numerator.terms().getOrDefault(PowerProduct.ONE, BigFraction.ZERO) : null;
    }

    public Set<FormAtom> atoms() {
        Set<FormAtom> atoms = numerator.atoms();
        divisors.keySet().forEach(divisor -> atoms.addAll(divisor.atoms()));
        return atoms;
    }

    /** Returns its atoms, and all those inside them. */
    public Stream<FormAtom> deep() {
        return atoms().stream().flatMap(FormAtom::deep);
    }

    public boolean mentions(Counter counter) {
        return atoms().stream().anyMatch(atom -> atom.mentions(counter));
    }

    /** Returns 1 over the denominator. */
    public Value reciprocalOfDenominator() {
        return new Value(AtomPolynomial.ONE, divisors);
    }

    /** Whether the denominator holds a chosen atom. */
    public boolean dividesBy(Predicate<FormAtom> chosen) {
        return divisors.keySet().stream()
                .anyMatch(divisor -> divisor.atoms().stream().anyMatch(chosen));
    }

    /** Returns 1 over those factors of the denominator that hold a chosen atom. */
    public Value reciprocalWith(Predicate<FormAtom> chosen) {
        NavigableMap<AtomPolynomial, Integer> below = new TreeMap<>(divisors);
        below.keySet().removeIf(divisor -> divisor.atoms().stream().noneMatch(chosen));
        return new Value(AtomPolynomial.ONE, below);
    }

    /** Returns coefficients free of some atoms, whose sum with their keys and {@link #reciprocalWith} is this. */
    public NavigableMap<PowerProduct, Value> collected(Predicate<FormAtom> chosen) {
        NavigableMap<AtomPolynomial, Integer> below = new TreeMap<>(divisors);
        below.keySet().removeIf(divisor -> divisor.atoms().stream().anyMatch(chosen));
        NavigableMap<PowerProduct, Value> parts = new TreeMap<>();
        numerator.collected(chosen).forEach((monomial, part) -> parts.put(monomial, cancelled(part, below)));
        return parts;
    }

    /** Puts values for some of its atoms, without looking inside any. */
    public Value replaced(Map<? extends FormAtom, Value> images) {
        Value result = replaced(numerator, images);
        for (Map.Entry<AtomPolynomial, Integer> divisor : divisors.entrySet()) {
            result = result.times(replaced(divisor.getKey(), images).pow(-divisor.getValue()));
        }
        return result;
    }

    static Value replaced(AtomPolynomial polynomial, Map<? extends FormAtom, Value> images) {
        List<Value> summands = new ArrayList<>();
        polynomial.collected(images::containsKey).forEach((monomial, coefficient) -> {
            Value product = of(coefficient);
            for (FormAtom atom : monomial.atoms()) {
                product = product.times(Objects.requireNonNull(images.get(atom)).pow(monomial.exponent(atom)));
            }
            summands.add(product);
        });
        return sum(summands);
    }

    /** Returns it with an index in place of a counter. */
    public Value at(Counter counter, AffineIndex index) {
        return Rewrite.of(Map.of(counter, index)).in(this);
    }

    /** Returns it with a counter moved on. */
    public Value shifted(Counter counter, long distance) {
        return at(counter, counter.index().plus(distance));
    }

    /** Returns it with two indices in place of {@link Counter#ROW} and {@link Counter#COLUMN}. */
    public Value at(AffineIndex row, AffineIndex column) {
        return Rewrite.of(Map.of(Counter.ROW, row, Counter.COLUMN, column)).in(this);
    }

    @Override
    public String toString() {
        return divisors.isEmpty() ? numerator.toString() : numerator + "/" + divisors;
    }
}
