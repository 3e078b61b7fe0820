package org.taucheck.internal.numerics.balls;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.function.Function;

/**
 * Remembers some recent values of a pure function, for all threads. No thread waits for another, whose time may be up.
 *
 * @param <K> the type of the arguments
 * @param <V> the type of the values
 */
public final class RecentValues<K, V> {
    private final Cache<K, V> known;
    private final Function<K, V> function;

    public RecentValues(int size, Function<K, V> function) {
        this.known = CacheBuilder.newBuilder().maximumSize(size).build();
        this.function = function;
    }

    public V get(K key) {
        V value = known.getIfPresent(key);
        if (value == null) {
            value = function.apply(key);
            known.put(key, value);
        }
        return value;
    }
}
