package org.taucheck.lattice.internal.runtime;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.Draw;
import org.taucheck.lattice.internal.arithmetic.Entries;
import org.taucheck.lattice.internal.minors.NestedMinors;
import org.taucheck.lattice.internal.minors.NestedPfaffians;

/**
 * The eliminations of one workspace. MinorValues of one matrix share an elimination; a matrix is known by the expression that
 * gives its entries and by the values of the other variables that the expression reads.
 */
public final class MinorCache {
    private final Draw<Object> draw;
    private final Set<Key> seen = new HashSet<>();
    private final Map<Key, NestedPfaffians<Object>> pfaffians = new HashMap<>();
    private final Map<Key, NestedMinors<Object>> determinants = new HashMap<>();

    /** Names a matrix. */
    public static final class Key {
        private final Object owner;
        private final long[] variables;

        public Key(Object owner, long... variables) {
            this.owner = owner;
            this.variables = variables;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && owner == that.owner && Arrays.equals(variables, that.variables);
        }

        @Override
        public int hashCode() {
            return 31 * owner.hashCode() + Arrays.hashCode(variables);
        }
    }

    public MinorCache(Draw<Object> draw) {
        this.draw = draw;
    }

    /** Whether a matrix has come up before. One whose entries mention the order never does, and is not worth keeping. */
    public boolean recurs(Key key) {
        return !seen.add(key);
    }

    public NestedPfaffians<Object> pfaffians(Key key) {
        return pfaffians.computeIfAbsent(key, absent -> new NestedPfaffians<>(draw));
    }

    public NestedMinors<Object> determinants(Key key) {
        return determinants.computeIfAbsent(key, absent -> new NestedMinors<>(draw));
    }

    /**
     * Returns a minor whose rows cannot be known by their labels. Every entry is read, and what agrees with the last
     * minor under this key is not eliminated again.
     */
    public Object byValue(Key key, boolean pfaffian, int order, Entries<Object> entries) {
        if (!recurs(key)) {
            return MinorValues.direct(draw, pfaffian, order, entries);
        }
        return pfaffian
                ? pfaffians(key).pfaffianByValue(order, entries)
                : determinants(key).determinantByValue(order, entries);
    }
}
