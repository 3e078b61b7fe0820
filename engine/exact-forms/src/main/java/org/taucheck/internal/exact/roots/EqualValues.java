package org.taucheck.internal.exact.roots;

import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A table whose keys are pruned values, and equal if they are so as functions, however they were computed.
 *
 * @param <V> the type of what is kept
 */
final class EqualValues<V> {
    private final SurdValues values;
    private final Map<Map<Radical, BigInteger>, List<Map.Entry<Surd, V>>> byProbe = new HashMap<>();

    EqualValues(SurdValues values) {
        this.values = values;
    }

    /** Returns what is kept under a value, making it if there is nothing yet. */
    V get(Surd key, Supplier<V> factory) {
        List<Map.Entry<Surd, V>> alike = byProbe.computeIfAbsent(
                Map.copyOf(Maps.transformValues(key.parts(), part -> values.probes.at(part, 0))),
                absent -> new ArrayList<>());
        for (Map.Entry<Surd, V> entry : alike) {
            if (entry.getKey().equals(key)
                    || values.ring.isZero(values.pruned(values.ring.subtract(entry.getKey(), key)))) {
                return entry.getValue();
            }
        }
        V made = factory.get();
        alike.add(Map.entry(key, made));
        return made;
    }
}
