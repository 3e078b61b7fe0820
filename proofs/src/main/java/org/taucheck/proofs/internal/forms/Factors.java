package org.taucheck.proofs.internal.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.analysis.internal.shared.Factoring;
import org.taucheck.lattice.internal.arithmetic.Polynomial;

/**
 * A value that is not 0, as a product. Nothing rests on the factors being irreducible.
 *
 * @param number the rational factor
 * @param powers atoms, and sums with coprime whole coefficients of which the leading one is positive
 */
public record Factors(BigFraction number, NavigableMap<Poly, Integer> powers) {
    public static Factors of(Value value) {
        Factors factors = of(value.numerator());
        value.divisors().forEach((divisor, exponent) -> factors.powers.merge(divisor, -exponent, Integer::sum));
        return factors;
    }

    static Factors of(Poly polynomial) {
        PowerProduct content =
                polynomial.terms().keySet().stream().reduce(PowerProduct::gcd).orElseThrow();
        NavigableMap<PowerProduct, BigFraction> terms = new TreeMap<>();
        polynomial
                .terms()
                .forEach((monomial, number) -> terms.put(Objects.requireNonNull(monomial.over(content)), number));
        NavigableMap<Poly, Integer> powers = new TreeMap<>();
        content.atoms().forEach(atom -> powers.put(Poly.of(atom), content.exponent(atom)));
        Poly rest = new Poly(terms);
        BigFraction number = leading(rest);
        if (rest.size() > 1) {
            for (Map.Entry<Poly, Integer> factor : split(primitive(rest)).entrySet()) {
                powers.merge(factor.getKey(), factor.getValue(), Integer::sum);
                number = number.divide(
                        leading(factor.getKey()).pow(factor.getValue().intValue()));
            }
        }
        return new Factors(number, powers);
    }

    /** Returns the product of the factors that meet a condition, without the number. */
    public Value where(Predicate<Value> condition) {
        Value product = Value.ONE;
        for (Map.Entry<Poly, Integer> factor : powers.entrySet()) {
            Value base = factor.getKey().value();
            product = condition.test(base) ? product.times(base.pow(factor.getValue())) : product;
        }
        return product;
    }

    private static BigFraction leading(Poly polynomial) {
        return polynomial.terms().lastEntry().getValue();
    }

    private static Poly primitive(Poly polynomial) {
        BigInteger above = BigInteger.ZERO;
        BigInteger below = BigInteger.ONE;
        for (BigFraction number : polynomial.terms().values()) {
            above = above.gcd(number.getNumerator());
            below = below.multiply(number.getDenominator().divide(below.gcd(number.getDenominator())));
        }
        return polynomial.times(
                PowerProduct.ONE,
                new BigFraction(below, above).multiply(leading(polynomial).signum()));
    }

    private static Map<Poly, Integer> split(Poly sum) {
        List<Atom> atoms = List.copyOf(sum.atoms());
        if (atoms.stream().anyMatch(atom -> standsOnceAndAlone(atom, sum))) {
            return Map.of(sum, 1);
        }
        List<Map.Entry<PowerProduct, BigFraction>> terms =
                List.copyOf(sum.terms().entrySet());
        Polynomial numbered = Polynomial.sum(
                terms.size(),
                i -> Polynomial.term(
                        terms.get(i).getValue().getNumerator(),
                        atoms.stream().mapToInt(terms.get(i).getKey()::exponent).toArray()));
        Map<Poly, Integer> factors = new TreeMap<>();
        Factoring.factoriser()
                .factors(numbered.withoutFactor(numbered.content()))
                .forEach((factor, exponent) -> factors.merge(primitive(named(factor, atoms)), exponent, Integer::sum));
        return factors;
    }

    /** A polynomial without content that has an atom in one term only, and to the first power, is irreducible. */
    private static boolean standsOnceAndAlone(Atom atom, Poly sum) {
        return sum.terms().keySet().stream()
                        .mapToLong(monomial -> monomial.exponent(atom))
                        .sum()
                == 1;
    }

    private static Poly named(Polynomial numbered, List<Atom> atoms) {
        List<Poly> terms = new ArrayList<>();
        for (int term = 0; term < numbered.size(); term++) {
            Poly product = Poly.of(new BigFraction(numbered.coefficient(term)));
            for (int i = 0; i < atoms.size(); i++) {
                product = product.times(Poly.of(atoms.get(i)).pow(numbered.exponent(term, i)));
            }
            terms.add(product);
        }
        return Poly.sum(terms);
    }
}
