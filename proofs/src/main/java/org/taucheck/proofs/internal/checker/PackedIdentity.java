package org.taucheck.proofs.internal.checker;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.polynomials.Factoriser;
import org.taucheck.internal.algebra.polynomials.Polynomial;
import org.taucheck.internal.algebra.polynomials.RationalFunction;
import org.taucheck.internal.algebra.polynomials.RationalFunctions;
import org.taucheck.internal.exact.partial.Refusal;
import org.taucheck.lattice.LimitException;
import org.taucheck.proofs.internal.forms.AtomPolynomial;
import org.taucheck.proofs.internal.forms.BlockPfaffian;
import org.taucheck.proofs.internal.forms.FormAtom;
import org.taucheck.proofs.internal.forms.PfaffianExpansion;
import org.taucheck.proofs.internal.forms.Value;

/** Multiplies out a large identity in the evaluator's packed polynomials, which are far quicker than normal forms. */
final class PackedIdentity {
    private static final int MOST_TERMS = 2_000_000;

    private final RationalFunctions ring = new RationalFunctions(MOST_TERMS, Factoriser.NONE);
    private final Map<FormAtom, Integer> numbers = new HashMap<>();
    private final Map<FormAtom, RationalFunction> pfaffians = new HashMap<>();

    /** Makes a symbol stand for the Pfaffian on an even number of single labels. */
    void define(FormAtom symbol, int size, BlockPfaffian.Filling elements) {
        Map<Value, RationalFunction> converted = new HashMap<>();
        pfaffians.put(
                symbol,
                limited(() -> new PfaffianExpansion<RationalFunction>(
                                (x, y) -> Optional.of(elements.between(x, y))
                                        .filter(element -> !element.isZero())
                                        .map(element -> converted.computeIfAbsent(element, this::function)),
                                ring::negate,
                                ring::multiply,
                                this::sum,
                                ring.one())
                        .of(size)));
    }

    /** Whether a polynomial is 0, given that the square of a sign is 1. */
    boolean isZero(AtomPolynomial goal) {
        return limited(() -> {
            List<RationalFunction> terms = new ArrayList<>();
            goal.collected(pfaffians::containsKey)
                    .forEach((product, coefficient) -> terms.add(product.atoms().stream()
                            .map(symbol ->
                                    ring.pow(Objects.requireNonNull(pfaffians.get(symbol)), product.exponent(symbol)))
                            .reduce(function(coefficient), ring::multiply)));
            return withoutSquaredSigns(ring.numerator(sum(terms))).isZero();
        });
    }

    private static <T> T limited(Supplier<T> work) {
        try {
            return work.get();
        } catch (LimitException tooManyTerms) {
            throw new Refusal("the identity of fixed size is too large to expand");
        }
    }

    private Polynomial withoutSquaredSigns(Polynomial given) {
        Polynomial reduced = given;
        for (Map.Entry<FormAtom, Integer> atom : numbers.entrySet()) {
            if (atom.getKey().isSign()) {
                Polynomial whole = reduced;
                int sign = atom.getValue();
                reduced = Polynomial.sum(
                        whole.degreeIn(sign) + 1,
                        power -> whole.coefficientOf(sign, power)
                                .times(power % 2 == 0 ? Polynomial.ONE : Polynomial.variable(sign), MOST_TERMS));
            }
        }
        return reduced;
    }

    private RationalFunction sum(List<RationalFunction> terms) {
        int half = terms.size() / 2;
        return terms.isEmpty()
                ? ring.zero()
                : half == 0
                        ? terms.get(0)
                        : ring.add(sum(terms.subList(0, half)), sum(terms.subList(half, terms.size())));
    }

    private RationalFunction function(Value value) {
        RationalFunction function = function(value.numerator());
        for (Map.Entry<AtomPolynomial, Integer> divisor : value.divisors().entrySet()) {
            function = ring.multiply(function, ring.pow(function(divisor.getKey()), -(long) divisor.getValue()));
        }
        return function;
    }

    private RationalFunction function(AtomPolynomial polynomial) {
        BigInteger denominator = polynomial.terms().values().stream()
                .map(BigFraction::getDenominator)
                .distinct()
                .reduce(BigInteger.ONE, BigInteger::multiply);
        polynomial.atoms().forEach(atom -> numbers.putIfAbsent(atom, numbers.size()));
        Polynomial whole =
                polynomial.numbered(denominator, atom -> Objects.requireNonNull(numbers.get(atom)), numbers.size());
        return ring.multiply(RationalFunction.of(whole), ring.of(new BigFraction(BigInteger.ONE, denominator)));
    }
}
