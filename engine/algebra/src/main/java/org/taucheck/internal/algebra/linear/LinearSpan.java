package org.taucheck.internal.algebra.linear;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.taucheck.internal.algebra.rings.CommutativeRing;

/**
 * The span of some sparse vectors, by Gaussian elimination. Those that are independent of the ones before them form its
 * basis, and are numbered from 0.
 *
 * @param <K> what indexes a vector's components
 * @param <E> the type of the field's elements
 */
public final class LinearSpan<K, E> {
    /** A vector of the span that is 1 at its key and 0 at the earlier ones, with its coordinates. */
    private record Pivot<K, E>(K key, Map<K, E> row, Map<Integer, E> coordinates) {}

    private final CommutativeRing<E> field;
    private final Function<Map<K, E>, Optional<K>> pivoting;
    private final List<Pivot<K, E>> pivots = new ArrayList<>();
    private int dimension;

    /** Starts with the span of nothing. */
    public LinearSpan(CommutativeRing<E> field) {
        this(field, rest -> rest.keySet().stream().findFirst());
    }

    /**
     * Starts with the span of nothing, over a ring in which not everything may divide.
     *
     * @param pivoting chooses a component to divide by. If it chooses none, the vector joins the basis but no later one is
     *     expressed by it, so that a relation may be missed; those that are found still hold.
     */
    public LinearSpan(CommutativeRing<E> ring, Function<Map<K, E>, Optional<K>> pivoting) {
        this.field = ring;
        this.pivoting = pivoting;
    }

    /** Returns the size of the basis. */
    public int dimension() {
        return dimension;
    }

    /** Returns those of a vector's coordinates that are not 0, after taking it into the basis if it is independent. */
    public Map<Integer, E> add(Map<K, E> vector) {
        Map<K, E> rest = new LinkedHashMap<>(vector);
        rest.values().removeIf(field::isZero);
        Map<Integer, E> coordinates = new TreeMap<>();
        for (Pivot<K, E> pivot : pivots) {
            E multiple = rest.get(pivot.key);
            if (multiple != null) {
                addMultiple(rest, field.negate(multiple), pivot.row);
                addMultiple(coordinates, multiple, pivot.coordinates);
            }
        }
        if (rest.isEmpty()) {
            return coordinates;
        }
        pivoting.apply(rest).ifPresent(key -> {
            E inverse = field.inverse(Objects.requireNonNull(rest.get(key)));
            Pivot<K, E> pivot = new Pivot<>(key, new LinkedHashMap<>(), new TreeMap<>(Map.of(dimension, inverse)));
            addMultiple(pivot.row, inverse, rest);
            addMultiple(pivot.coordinates, field.negate(inverse), coordinates);
            pivots.add(pivot);
        });
        return Map.of(dimension++, field.one());
    }

    private <T> void addMultiple(Map<T, E> into, E multiple, Map<T, E> vector) {
        vector.forEach((key, value) -> into.merge(key, field.multiply(multiple, value), field::add));
        into.values().removeIf(field::isZero);
    }
}
