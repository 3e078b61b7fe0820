package org.taucheck.analysis.internal.discovery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.taucheck.analysis.internal.relations.Sampler;

/** The monomials of one degree in some items, each as its sorted list of items, in dictionary order. */
final class Monomials {
    private final List<List<Integer>> all = new ArrayList<>();
    private final Map<List<Integer>, Integer> positions = new HashMap<>();

    Monomials(int items, int degree) {
        add(new ArrayList<>(), 0, items, degree);
    }

    static double count(int items, int degree) {
        double count = 1;
        for (int i = 1; i <= degree && Double.isFinite(count); i++) {
            count = count * (items - 1.0 + i) / i;
        }
        return Math.rint(count);
    }

    private void add(List<Integer> start, int from, int items, int more) {
        if (more == 0) {
            positions.put(List.copyOf(start), all.size());
            all.add(List.copyOf(start));
            return;
        }
        for (int item = from; item < items; item++) {
            start.add(item);
            add(start, item, items, more - 1);
            start.remove(start.size() - 1);
        }
    }

    int size() {
        return all.size();
    }

    List<Integer> factors(int position) {
        return all.get(position);
    }

    int position(List<Integer> factors) {
        return Objects.requireNonNull(positions.get(factors.stream().sorted().toList()));
    }

    /** Returns the columns of the monomials at some positions. */
    Sampler.Columns columns(int[] chosen) {
        return (point, site, values) -> {
            long[] row = new long[chosen.length];
            for (int i = 0; i < row.length; i++) {
                row[i] = 1;
                for (int item : all.get(chosen[i])) {
                    row[i] = point.field().multiply(row[i], values.get(item));
                }
            }
            return row;
        };
    }
}
