package org.taucheck.pfaffian.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The distinct labels of a list, in ascending order. */
final class LabelSet {
    private final long[] sorted;

    private LabelSet(long[] sorted) {
        this.sorted = sorted;
    }

    static LabelSet of(long[] labels) {
        long[] sorted = labels.clone();
        Arrays.sort(sorted);
        int size = 0;
        for (long label : sorted) {
            if (size == 0 || sorted[size - 1] != label) {
                sorted[size++] = label;
            }
        }
        return new LabelSet(size == sorted.length ? sorted : Arrays.copyOf(sorted, size));
    }

    int size() {
        return sorted.length;
    }

    long get(int index) {
        return sorted[index];
    }

    /** Returns the place of a label, or a negative number if it is absent. */
    int indexOf(long label) {
        long guess = sorted.length == 0 ? -1 : label - sorted[0];
        boolean consecutive = guess >= 0 && guess < sorted.length && sorted[(int) guess] == label;
        return consecutive ? (int) guess : Arrays.binarySearch(sorted, label);
    }

    boolean contains(long label) {
        return indexOf(label) >= 0;
    }

    /** Returns the labels that {@code other} lacks. */
    LabelSet without(LabelSet other) {
        long[] rest = new long[sorted.length];
        int size = 0;
        for (long label : sorted) {
            if (!other.contains(label)) {
                rest[size++] = label;
            }
        }
        return new LabelSet(Arrays.copyOf(rest, size));
    }

    /** Whether a list of exactly these labels is an odd permutation of them. */
    boolean isOdd(long[] arrangement) {
        boolean[] seen = new boolean[sorted.length];
        int cycles = 0;
        for (int start = 0; start < seen.length; start++) {
            cycles += seen[start] ? 0 : 1;
            for (int i = start; !seen[i]; i = indexOf(arrangement[i])) {
                seen[i] = true;
            }
        }
        return (seen.length - cycles) % 2 == 1;
    }

    /**
     * Lists the labels so that those most likely to be in later queries come first: farthest from the labels that have
     * just been dropped, or if there are none, nearest to 0.
     */
    List<Long> mostLastingFirst(LabelSet dropped) {
        List<Long> labels = new ArrayList<>(sorted.length);
        for (long label : sorted) {
            labels.add(label);
        }
        labels.sort((x, y) -> dropped.size() == 0
                ? Long.compare(Math.abs(x), Math.abs(y))
                : Long.compareUnsigned(dropped.distanceTo(y), dropped.distanceTo(x)));
        return labels;
    }

    /** Returns the distance to the nearest label, as an unsigned number. */
    private long distanceTo(long label) {
        long least = -1;
        for (long other : sorted) {
            long distance = Math.max(label, other) - Math.min(label, other);
            least = Long.compareUnsigned(distance, least) < 0 ? distance : least;
        }
        return least;
    }
}
