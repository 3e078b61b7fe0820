package org.taucheck.lattice;

import java.util.HashMap;
import java.util.Map;

/**
 * The values of a lattice function in one ring.
 *
 * @param <E> the type of the ring's elements
 */
@FunctionalInterface
public interface LatticeValues<E> {
    /** Returns the value at a site. */
    E at(Site site);

    /** Returns the same values, each computed once. */
    default LatticeValues<E> memoised() {
        Map<Site, E> known = new HashMap<>();
        return site -> {
            E value = known.get(site);
            if (value == null) {
                value = at(site);
                known.put(site, value);
            }
            return value;
        };
    }
}
