package org.taucheck.internal.evaluator.matrices;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taucheck.internal.algebra.minors.NestedMinors;
import org.taucheck.internal.algebra.minors.NestedPfaffians;
import org.taucheck.internal.algebra.minors.Windows;
import org.taucheck.internal.algebra.rings.DrawnData;
import org.taucheck.internal.algebra.rings.Entries;
import org.taucheck.internal.evaluator.operations.MinorValues;
import org.taucheck.internal.evaluator.state.Workspace;
import org.taucheck.internal.evaluator.value.CodesKey;

/**
 * The eliminations of one workspace. Minors of one matrix share an elimination; a matrix is known by the expression that
 * gives its entries and by the values of the other variables that the expression reads.
 */
final class MinorCache {
    private static final int MOST_WINDOWED = 64;

    private final DrawnData<Object> draw;
    private final Set<CodesKey> seen = new HashSet<>();
    private final Map<CodesKey, NestedPfaffians<Object>> pfaffians = new HashMap<>();
    private final Map<CodesKey, NestedMinors<Object>> determinants = new HashMap<>();

    private final Map<CodesKey, Windows<Object>> windows = new HashMap<>();

    private MinorCache(Workspace s) {
        this.draw = s.draw;
    }

    static MinorCache of(Workspace s) {
        return s.cache(MinorCache.class, MinorCache::new);
    }

    /** Whether a matrix has come up before. One whose entries mention the order never does, and is not worth keeping. */
    boolean recurs(CodesKey key) {
        return !seen.add(key);
    }

    NestedPfaffians<Object> pfaffians(CodesKey key) {
        return pfaffians.computeIfAbsent(key, absent -> new NestedPfaffians<>(draw));
    }

    /** Returns the windows on a matrix, or null if it has not come up before or too many are kept already. */
    @Nullable
    Windows<Object> windows(CodesKey key, boolean pfaffian) {
        if (recurs(key) && windows.size() < MOST_WINDOWED) {
            windows.putIfAbsent(key, new Windows<>(pfaffian, draw));
        }
        return windows.get(key);
    }

    NestedMinors<Object> determinants(CodesKey key) {
        return determinants.computeIfAbsent(key, absent -> new NestedMinors<>(draw));
    }

    /**
     * Returns a minor whose rows cannot be known by their labels. Every entry is read, and what agrees with the last
     * minor under this key is not eliminated again.
     */
    Object byValue(CodesKey key, boolean pfaffian, int order, Entries<Object> entries) {
        if (!recurs(key)) {
            return MinorValues.direct(draw, pfaffian, order, entries);
        }
        return pfaffian
                ? pfaffians(key).pfaffianByValue(order, entries)
                : determinants(key).determinantByValue(order, entries);
    }
}
