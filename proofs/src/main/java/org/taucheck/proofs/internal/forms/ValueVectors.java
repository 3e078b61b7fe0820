package org.taucheck.proofs.internal.forms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The span of some vectors over the field of values, by Gaussian elimination. Those that are independent of the ones
 * before them form its basis. It prefers pivots that are zero at no site, and never takes a zero divisor, so its relations
 * hold as formulae.
 *
 * @param <K> what indexes a vector's components
 */
public final class ValueVectors<K> {
    private record Pivot<K>(K key, Map<K, Value> row, Map<Integer, Value> origin) {}

    private final List<Pivot<K>> pivots = new ArrayList<>();
    private int dimension;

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

    /** Returns the size of the basis. */
    public int dimension() {
        return dimension;
    }

    /** Returns a vector's coordinates, after taking it into the basis if it is independent. */
    public Map<Integer, Value> add(Map<K, Value> vector) {
        Map<K, Value> rest = new LinkedHashMap<>(vector);
        Map<Integer, Value> coordinates = new TreeMap<>();
        for (Pivot<K> pivot : pivots) {
            Value multiple = rest.get(pivot.key);
            if (multiple != null) {
                addMultiple(rest, multiple.negated(), pivot.row);
                addMultiple(coordinates, multiple, pivot.origin);
            }
        }
        if (rest.isEmpty()) {
            return coordinates;
        }
        rest.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        each -> 100 * each.getValue().numerator().size()
                                + each.getValue().atoms().size()))
                .filter(each -> Nonzero.isShown(each.getValue()))
                .findFirst()
                .or(() -> rest.entrySet().stream()
                        .filter(each -> isNoZeroDivisor(each.getValue()))
                        .findFirst())
                .ifPresent(simplest -> {
                    Value inverse = simplest.getValue().inverse();
                    Pivot<K> pivot = new Pivot<>(
                            simplest.getKey(), new LinkedHashMap<>(), new TreeMap<>(Map.of(dimension, inverse)));
                    addMultiple(pivot.row, inverse, rest);
                    addMultiple(pivot.origin, inverse.negated(), coordinates);
                    pivots.add(pivot);
                });
        return Map.of(dimension++, Value.ONE);
    }

    private static <T> void addMultiple(Map<T, Value> into, Value multiple, Map<T, Value> vector) {
        vector.forEach((key, value) -> into.merge(key, multiple.times(value), Value::plus));
        into.values().removeIf(Value::isZero);
    }

    /** A sum with a sign or a delta in it, such as 1 + (-1)^n, can multiply another formula to 0. */
    private static boolean isNoZeroDivisor(Value value) {
        return value.numerator().collected(FormAtom::isSign).size() == 1
                && value.atoms().stream().noneMatch(DeltaAtom.class::isInstance);
    }
}
