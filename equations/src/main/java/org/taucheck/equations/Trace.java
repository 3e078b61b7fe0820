package org.taucheck.equations;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taucheck.lattice.Field;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.Region;
import org.taucheck.lattice.Site;

/** Passes events to the listener, if there is one. */
record Trace<E>(Condensations.@Nullable Listener<E> listener) {
    static <E> Trace<E> silent() {
        return new Trace<>(null);
    }

    boolean isSilent() {
        return listener == null;
    }

    void layer(Field field, Region region, LatticeValues<E> values) {
        if (listener != null && !region.sites().isEmpty()) {
            Map<Site, E> layer = new LinkedHashMap<>();
            region.sites().forEach(site -> layer.put(site, values.at(site)));
            listener.layer(field.name(), region.sites().get(0).get(0), layer);
        }
    }

    void detour(String explanation) {
        if (listener != null) {
            listener.detour(explanation);
        }
    }
}
