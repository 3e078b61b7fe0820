package org.taucheck.proofs.internal.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.taucheck.internal.algebra.linear.LinearSpan;
import org.taucheck.internal.algebra.rings.CommutativeRing;

/** Linear algebra over values. */
public final class ValueVectors {
    private static final CommutativeRing<Value> VALUES = new CommutativeRing<>() {
        @Override
        public Value of(BigInteger integer) {
            return Value.of(new BigFraction(integer));
        }

        @Override
        public Value add(Value a, Value b) {
            return a.plus(b);
        }

        @Override
        public Value negate(Value a) {
            return a.negated();
        }

        @Override
        public Value multiply(Value a, Value b) {
            return a.times(b);
        }

        @Override
        public Value inverse(Value a) {
            return a.inverse();
        }

        @Override
        public boolean isZero(Value a) {
            return a.isZero();
        }
    };

    private ValueVectors() {}

    /** Returns functions as vectors of coefficients that are free of the chosen atoms, over one denominator. */
    public static List<Map<PowerProduct, Value>> components(List<Value> functions, Predicate<FormAtom> chosen) {
        NavigableMap<AtomPolynomial, Integer> common = Value.commonDivisors(
                functions.stream().map(each -> each.reciprocalWith(chosen)).toList());
        List<Map<PowerProduct, Value>> vectors = new ArrayList<>();
        for (Value function : functions) {
            NavigableMap<AtomPolynomial, Integer> constant = new TreeMap<>(function.divisors());
            constant.keySet().removeAll(common.keySet());
            vectors.add(new Value(function.numeratorOver(common), constant).collected(chosen));
        }
        return vectors;
    }

    /**
     * Returns the span of nothing. It prefers pivots that are zero at no site, and never takes a zero divisor, so its
     * relations hold as formulae.
     */
    public static <K> LinearSpan<K, Value> span() {
        return new LinearSpan<>(VALUES, ValueVectors::pivot);
    }

    private static <K> Optional<K> pivot(Map<K, Value> vector) {
        return vector.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        each -> 100 * each.getValue().numerator().size()
                                + each.getValue().atoms().size()))
                .filter(each -> Nonzero.isShown(each.getValue()))
                .findFirst()
                .or(() -> vector.entrySet().stream()
                        .filter(each -> isNoZeroDivisor(each.getValue()))
                        .findFirst())
                .map(Map.Entry::getKey);
    }

    /** A sum with a sign or a delta in it, such as 1 + (-1)^n, can multiply another formula to 0. */
    private static boolean isNoZeroDivisor(Value value) {
        return value.numerator().collected(FormAtom::isSign).size() == 1
                && value.atoms().stream().noneMatch(DeltaAtom.class::isInstance);
    }
}
