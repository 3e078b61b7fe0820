package org.taucheck.internal.algebra.minors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The distinct labels of a list, in ascending order. */
final class LabelSet {
    static final LabelSet EMPTY = new LabelSet(new long[0]);

    private final long[] sorted;

    private LabelSet(long[] sorted) {
        this.sorted = sorted;
    }

    static LabelSet of(long[] labels) {
        long[] sorted = labels.clone();
        if (isAscending(sorted)) {
            return new LabelSet(sorted);
        }
        Arrays.sort(sorted);
        int size = 0;
        for (long label : sorted) {
            if (size == 0 || sorted[size - 1] != label) {
                sorted[size++] = label;
            }
        }
        return new LabelSet(size == sorted.length ? sorted : Arrays.copyOf(sorted, size));
    }

    private static boolean isAscending(long[] labels) {
        for (int i = 1; i < labels.length; i++) {
            if (labels[i - 1] >= labels[i]) {
                return false;
            }
        }
        return true;
    }

    int size() {
        return sorted.length;
    }

    /** Returns the labels, in an array that must not be changed. */
    long[] ascending() {
        return sorted;
    }

    long get(int index) {
        return sorted[index];
    }

    /** Returns the place of a label, or a negative number if it is absent. */
    int indexOf(long label) {
        if (sorted.length == 0) {
            return -1;
        }
        // Most lists are consecutive from their first label on, or up to their last.
        long fromFirst = label - sorted[0];
        long fromLast = label - sorted[sorted.length - 1] + sorted.length - 1;
        return isAt(label, fromFirst)
                ? (int) fromFirst
                : isAt(label, fromLast) ? (int) fromLast : Arrays.binarySearch(sorted, label);
    }

    private boolean isAt(long label, long index) {
        return index >= 0 && index < sorted.length && sorted[(int) index] == label;
    }

    boolean contains(long label) {
        return indexOf(label) >= 0;
    }

    /** Returns the labels that {@code other} lacks. */
    LabelSet without(LabelSet other) {
        return without(other.sorted, other.sorted.length);
    }

    /** Returns the labels that are not among the first {@code count} of the distinct {@code others}. */
    LabelSet without(long[] others, int count) {
        // Labels that have only grown at the top are by far the commonest case.
        int common = Math.min(count, sorted.length);
        if (Arrays.equals(sorted, 0, common, others, 0, common)) {
            return new LabelSet(Arrays.copyOfRange(sorted, common, sorted.length));
        }
        boolean[] removed = new boolean[sorted.length];
        int size = sorted.length;
        for (int i = 0; i < count; i++) {
            int index = indexOf(others[i]);
            if (index >= 0) {
                removed[index] = true;
                size--;
            }
        }
        long[] rest = new long[size];
        for (int i = sorted.length - 1; size > 0; i--) {
            if (!removed[i]) {
                rest[--size] = sorted[i];
            }
        }
        return new LabelSet(rest);
    }

    /** Whether a list of exactly these labels is an odd permutation of them. */
    boolean isOdd(long[] arrangement) {
        if (Arrays.equals(arrangement, sorted)) {
            return false;
        }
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
