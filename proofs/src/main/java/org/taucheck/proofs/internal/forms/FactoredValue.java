package org.taucheck.proofs.internal.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.analysis.internal.algebra.Algebra;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.work.Deadline;

/**
 * A value that is not 0, as a product. Nothing rests on the factors being irreducible.
 *
 * @param number the rational factor
 * @param powers atoms, and sums with coprime whole coefficients of which the leading one is positive
 */
public record FactoredValue(BigFraction number, NavigableMap<AtomPolynomial, Integer> powers) {
    private static final int MOST_TERMS_FOR_THE_LIBRARY = 60;
    private static final int MOST_ATOMS_FOR_THE_LIBRARY = 5;
    private static final int HIGHEST_DEGREE_FOR_THE_LIBRARY = 6;

    public static FactoredValue of(Value value) {
        FactoredValue factors = of(value.numerator());
        value.divisors().forEach((divisor, exponent) -> factors.powers.merge(divisor, -exponent, Integer::sum));
        return factors;
    }

    static FactoredValue of(AtomPolynomial polynomial) {
        PowerProduct content = polynomial.commonFactor();
        NavigableMap<PowerProduct, BigFraction> terms = new TreeMap<>();
        polynomial
                .terms()
                .forEach((monomial, number) -> terms.put(Objects.requireNonNull(monomial.over(content)), number));
        NavigableMap<AtomPolynomial, Integer> powers = new TreeMap<>();
        content.atoms().forEach(atom -> powers.put(AtomPolynomial.of(atom), content.exponent(atom)));
        AtomPolynomial rest = new AtomPolynomial(terms);
        BigFraction number = rest.leading();
        if (rest.size() > 1) {
            for (Map.Entry<AtomPolynomial, Integer> factor :
                    split(primitive(rest)).entrySet()) {
                powers.merge(factor.getKey(), factor.getValue(), Integer::sum);
                number = number.divide(
                        factor.getKey().leading().pow(factor.getValue().intValue()));
            }
        }
        return new FactoredValue(number, powers);
    }

    /** Returns the product of the factors that meet a condition, without the number. */
    public Value where(Predicate<Value> condition) {
        Value product = Value.ONE;
        for (Map.Entry<AtomPolynomial, Integer> factor : powers.entrySet()) {
            Value base = factor.getKey().value();
            product = condition.test(base) ? product.times(base.pow(factor.getValue())) : product;
        }
        return product;
    }

    private static AtomPolynomial primitive(AtomPolynomial polynomial) {
        BigInteger above = BigInteger.ZERO;
        BigInteger below = BigInteger.ONE;
        for (BigFraction number : polynomial.terms().values()) {
            above = above.gcd(number.getNumerator());
            below = below.multiply(number.getDenominator().divide(below.gcd(number.getDenominator())));
        }
        return polynomial.times(
                PowerProduct.ONE,
                new BigFraction(below, above).multiply(polynomial.leading().signum()));
    }

    /**
     * Splits a primitive sum. A factor that lacks an atom divides every coefficient in that atom, so it is found among the
     * factors of the shortest one. The library, which cannot be interrupted, gets only the small rest.
     */
    private static Map<AtomPolynomial, Integer> split(AtomPolynomial sum) {
        Deadline.check();
        List<FormAtom> atoms = List.copyOf(sum.atoms());
        for (FormAtom atom : atoms.stream()
                .sorted(Comparator.comparingInt(each -> degreeIn(each, sum)))
                .toList()) {
            AtomPolynomial shortest =
                    Collections.min(sum.collected(atom::equals).values());
            for (AtomPolynomial candidate : of(shortest).powers.keySet()) {
                AtomPolynomial rest = candidate.size() > 1 ? sum.over(candidate) : null;
                if (rest != null) {
                    Map<AtomPolynomial, Integer> factors = new TreeMap<>(of(rest).powers);
                    factors.merge(candidate, 1, Integer::sum);
                    return factors;
                }
            }
            if (degreeIn(atom, sum) == 1) {
                return Map.of(sum, 1);
            }
        }
        return sum.size() > MOST_TERMS_FOR_THE_LIBRARY
                        || atoms.size() > MOST_ATOMS_FOR_THE_LIBRARY
                        || (atoms.size() > 1
                                && sum.terms().keySet().stream()
                                        .anyMatch(monomial -> monomial.degree() > HIGHEST_DEGREE_FOR_THE_LIBRARY))
                ? Map.of(sum, 1)
                : byTheLibrary(sum, atoms);
    }

    private static Map<AtomPolynomial, Integer> byTheLibrary(AtomPolynomial sum, List<FormAtom> atoms) {
        Polynomial numbered = sum.numbered(BigInteger.ONE, atoms::indexOf, atoms.size());
        Map<AtomPolynomial, Integer> factors = new TreeMap<>();
        new Algebra()
                .factors(numbered.withoutFactor(numbered.content()))
                .forEach((factor, exponent) -> factors.merge(primitive(named(factor, atoms)), exponent, Integer::sum));
        // The factors are multiplied back, so that a proof need not trust the library.
        return Value.ONE.numeratorOver(factors).equals(sum) ? factors : Map.of(sum, 1);
    }

    /** Returns the degree of a sum in an atom. */
    private static int degreeIn(FormAtom atom, AtomPolynomial sum) {
        return sum.terms().keySet().stream()
                .mapToInt(monomial -> monomial.exponent(atom))
                .max()
                .orElse(0);
    }

    private static AtomPolynomial named(Polynomial numbered, List<FormAtom> atoms) {
        List<AtomPolynomial> terms = new ArrayList<>();
        for (int term = 0; term < numbered.size(); term++) {
            AtomPolynomial product = AtomPolynomial.of(new BigFraction(numbered.coefficient(term)));
            for (int i = 0; i < atoms.size(); i++) {
                product = product.times(AtomPolynomial.of(atoms.get(i)).pow(numbered.exponent(term, i)));
            }
            terms.add(product);
        }
        return AtomPolynomial.sum(terms);
    }
}
