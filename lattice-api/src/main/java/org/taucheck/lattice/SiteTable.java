package org.taucheck.lattice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Values on the smallest box around a region that is not empty. */
final class SiteTable<E> {
    private final int[] first;
    private final int[] width;
    private final List<@Nullable E> values;

    SiteTable(Region region) {
        int dimension = region.sites().get(0).dimension();
        first = new int[dimension];
        width = new int[dimension];
        int size = 1;
        for (int axis = 0; axis < dimension; axis++) {
            IntSummaryStatistics extent = new IntSummaryStatistics();
            for (Site site : region.sites()) {
                extent.accept(site.get(axis));
            }
            first[axis] = extent.getMin();
            width[axis] = Math.subtractExact(extent.getMax(), extent.getMin()) + 1;
            size = Math.multiplyExact(size, width[axis]);
        }
        values = new ArrayList<>(Collections.nCopies(size, null));
    }

    void put(Site site, E value) {
        values.set(indexOf(site), value);
    }

    @Nullable
    E get(Site site) {
        int index = indexOf(site);
        return index < 0 ? null : values.get(index);
    }

    private int indexOf(Site site) {
        int index = 0;
        for (int axis = 0; axis < first.length; axis++) {
            int place = site.get(axis) - first[axis];
            if (place < 0 || place >= width[axis]) {
                return -1;
            }
            index = index * width[axis] + place;
        }
        return index;
    }
}
