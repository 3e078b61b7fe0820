package org.taucheck.proofs.internal.forms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.terms.tree.Symbol;
import org.taucheck.internal.terms.tree.Symmetry;

/** Generic data for the tests of normal forms. */
final class Forms {
    static final Value X = array("x", 0, Symmetry.NONE).at(List.of());
    static final Value Y = array("y", 0, Symmetry.NONE).at(List.of());
    static final DataArray U = array("u", 1, Symmetry.NONE);

    private Forms() {}

    static DataArray array(String name, int arity, Symmetry symmetry) {
        return DataArray.of(
                Symbol.of(Symbol.Kind.DATUM, name, arity).symmetry(symmetry).build());
    }

    static Value u(AffineIndex index) {
        return U.at(List.of(index));
    }

    /** Returns a value with numbers for its atoms: -1 for a sign, and otherwise one that depends on the atom alone. */
    static BigFraction number(Value value) {
        Map<FormAtom, BigFraction> numbers = new HashMap<>();
        value.atoms()
                .forEach(atom -> numbers.put(
                        atom,
                        new BigFraction(atom.isSign() ? -1 : new Random(atom.hashCode()).nextInt(1000, 1_000_000))));
        BigFraction result = number(value.numerator(), numbers);
        for (Map.Entry<AtomPolynomial, Integer> divisor : value.divisors().entrySet()) {
            result = result.divide(
                    number(divisor.getKey(), numbers).pow(divisor.getValue().intValue()));
        }
        return result;
    }

    private static BigFraction number(AtomPolynomial polynomial, Map<FormAtom, BigFraction> numbers) {
        BigFraction sum = BigFraction.ZERO;
        for (Map.Entry<PowerProduct, BigFraction> term : polynomial.terms().entrySet()) {
            sum = sum.add(term.getKey().atoms().stream()
                    .map(atom -> numbers.get(atom).pow(term.getKey().exponent(atom)))
                    .reduce(term.getValue(), BigFraction::multiply));
        }
        return sum;
    }
}
