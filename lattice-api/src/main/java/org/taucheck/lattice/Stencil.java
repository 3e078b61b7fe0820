package org.taucheck.lattice;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * The offsets at which an equation reads its unknowns.
 *
 * @param offsets for each unknown by name, its offsets in increasing order
 */
public record Stencil(Map<String, List<Site>> offsets) {
    /** Keeps a copy of the offsets. */
    public Stencil {
        Map<String, List<Site>> copy = new LinkedHashMap<>();
        offsets.forEach((field, sites) -> copy.put(field, List.copyOf(new TreeSet<>(sites))));
        offsets = Collections.unmodifiableMap(copy);
    }

    /** Returns the number of values read. */
    public int size() {
        return offsets.values().stream().mapToInt(List::size).sum();
    }
}
